// setkey and encrypt, which glibc has dropped: DES (FIPS 46-3) on arrays of one bit to a byte.
#include <cstdint>
#include <span>

#include "compat/runtime/entry.h"

namespace gno::compat {
namespace {

constexpr int kBlockBits = 64;
constexpr int kRounds = 16;

// The standard's tables, which count bits from 1 at the left.
constexpr uint8_t kInitialOrder[] = {58, 50, 42, 34, 26, 18, 10, 2, 60, 52, 44, 36, 28, 20, 12, 4,
                                     62, 54, 46, 38, 30, 22, 14, 6, 64, 56, 48, 40, 32, 24, 16, 8,
                                     57, 49, 41, 33, 25, 17, 9,  1, 59, 51, 43, 35, 27, 19, 11, 3,
                                     61, 53, 45, 37, 29, 21, 13, 5, 63, 55, 47, 39, 31, 23, 15, 7};
constexpr uint8_t kKeyOrder[] = {57, 49, 41, 33, 25, 17, 9,  1,  58, 50, 42, 34, 26, 18,
                                 10, 2,  59, 51, 43, 35, 27, 19, 11, 3,  60, 52, 44, 36,
                                 63, 55, 47, 39, 31, 23, 15, 7,  62, 54, 46, 38, 30, 22,
                                 14, 6,  61, 53, 45, 37, 29, 21, 13, 5,  28, 20, 12, 4};
constexpr uint8_t kRoundKeyOrder[] = {
    14, 17, 11, 24, 1,  5,  3,  28, 15, 6,  21, 10, 23, 19, 12, 4,  26, 8,  16, 7,  27, 20, 13, 2,
    41, 52, 31, 37, 47, 55, 30, 40, 51, 45, 33, 48, 44, 49, 39, 56, 34, 53, 46, 42, 50, 36, 29, 32};
constexpr uint8_t kMixOrder[] = {16, 7, 20, 21, 29, 12, 28, 17, 1,  15, 23, 26, 5,  18, 31, 10,
                                 2,  8, 24, 14, 32, 27, 3,  9,  19, 13, 30, 6,  22, 11, 4,  25};
constexpr uint8_t kRotations[kRounds] = {1, 1, 2, 2, 2, 2, 2, 2, 1, 2, 2, 2, 2, 2, 2, 1};
// Each number is a row of sixteen entries.
constexpr uint64_t kBoxes[8][4] = {
    {0xE4D12FB83A6C5907, 0x0F74E2D1A6CB9538, 0x41E8D62BFC973A50, 0xFC8249175B3EA06D},
    {0xF18E6B34972DC05A, 0x3D47F28EC01A69B5, 0x0E7BA4D158C6932F, 0xD8A13F42B67C05E9},
    {0xA09E63F51DC7B428, 0xD709346A285ECBF1, 0xD6498F30B12C5AE7, 0x1AD069874FE3B52C},
    {0x7DE3069A1285BC4F, 0xD8B56F03472C1AE9, 0xA690CB7DF13E5284, 0x3F06A1D8945BC72E},
    {0x2C417AB6853FD0E9, 0xEB2C47D150FA3986, 0x421BAD78F9C5630E, 0xB8C71E2D6F09A453},
    {0xC1AF92680D34E75B, 0xAF427C9561DE0B38, 0x9EF528C3704A1DB6, 0x432C95FABE17608D},
    {0x4B2EF08D3C975A61, 0xD0B7491AE35C2F86, 0x14BDC37EAF680592, 0x6BD814A7950FE23C},
    {0xD2846FB1A93E50C7, 0x1FD8A374C56B0E92, 0x7B419CE206ADF358, 0x21E74A8DFC90356B},
};

uint64_t round_keys[kRounds];

uint64_t Pack(const char* bits) {
  uint64_t packed = 0;
  for (const char bit : std::span(bits, kBlockBits))
    packed = packed << 1 | ((bit & 1) != 0 ? 1U : 0U);
  return packed;
}

uint64_t Pick(uint64_t from, int width, std::span<const uint8_t> order) {
  uint64_t picked = 0;
  for (const int place : order) picked = picked << 1 | (from >> (width - place) & 1);
  return picked;
}

uint64_t Mix(uint64_t half, uint64_t key) {
  const uint64_t wrapped = (half & 1) << 33 | half << 1 | half >> 31;
  uint64_t mixed = 0;
  for (int box = 0; box < 8; ++box) {
    const uint64_t six = (wrapped >> (28 - 4 * box) ^ key >> (42 - 6 * box)) & 63;
    const uint64_t row = kBoxes[box][(six >> 4 & 2) | (six & 1)];
    mixed = mixed << 4 | (row >> (60 - 4 * (six >> 1 & 15)) & 15);
  }
  return Pick(mixed, 32, kMixOrder);
}

}  // namespace

GNOCC_ENTRY int setkey(const char* bits) {
  constexpr uint64_t kLowBitOfEachHalf = 1 << 28 | 1;
  uint64_t key = Pick(Pack(bits), kBlockBits, kKeyOrder);
  for (int round = 0; round < kRounds; ++round) {
    for (int turn = 0; turn < kRotations[round]; ++turn) {
      key = (key << 1 & ~kLowBitOfEachHalf) | (key >> 27 & kLowBitOfEachHalf);
    }
    round_keys[round] = Pick(key, 56, kRoundKeyOrder);
  }
  return 0;
}

GNOCC_ENTRY int encrypt(char* bits, int decrypts) {
  uint64_t block = Pick(Pack(bits), kBlockBits, kInitialOrder);
  for (int round = 0; round < kRounds; ++round) {
    const uint64_t key = round_keys[decrypts != 0 ? kRounds - 1 - round : round];
    block = block << 32 | (block >> 32 ^ Mix(block & UINT32_MAX, key));
  }
  block = block << 32 | block >> 32;
  for (int at = 0; at < kBlockBits; ++at) {
    bits[kInitialOrder[at] - 1] = static_cast<char>(block >> (kBlockBits - 1 - at) & 1);
  }
  return 0;
}

}  // namespace gno::compat
