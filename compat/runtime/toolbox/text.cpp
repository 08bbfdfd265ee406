// The Text Tools, as GNO's kernel replaced them.
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "compat/runtime/entry.h"
#include "compat/runtime/gsos/strings.h"
#include "compat/runtime/library/streams.h"
#include "compat/runtime/terminal/console.h"

namespace gno::compat {
namespace {

// A channel has the number of its standard descriptor.
enum Channel : int { kInput, kOutput, kError };

// Kinds of device. The first two are cards in a slot; GNO added the last, a descriptor.
enum DeviceType : Word { kBasicCard, kPascalCard, kDriverInMemory, kDescriptor };
constexpr LongWord kConsoleSlot = 3;

constexpr ToolError kBadDeviceType = 0x0C01;
constexpr ToolError kBadDeviceNumber = 0x0C02;
constexpr ToolError kNoDevice = 0x0C09;
constexpr ToolError kDeviceError = 0x0C40;

struct DeviceRec {
  LongWord slot;
  Word type;
};

TextChannel& StateOf(Channel channel) { return ThisProcess().text_channels[channel]; }

DeviceRec DeviceOf(Channel channel) {
  const TextChannel& state = StateOf(channel);
  if (state.is_chosen) return {state.slot, state.type};
  if (isatty(channel) != 0) return {kConsoleSlot, kPascalCard};
  return {static_cast<LongWord>(channel), kDescriptor};
}

int DescriptorOf(Channel channel) {
  const TextChannel& state = StateOf(channel);
  if (!state.is_chosen) return channel;
  if (state.type == kDescriptor) return static_cast<int>(state.slot);
  const int console = ConsoleDescriptor(channel);
  return console >= 0 ? console : channel;
}

ToolError Choose(Channel channel, Word type, LongWord slot) {
  if (type == kDriverInMemory || type > kDescriptor) return kBadDeviceType;
  // Slot 0 is the console too, as in BASIC.
  if (type != kDescriptor && slot != kConsoleSlot && slot != 0) {
    return slot <= 7 ? kNoDevice : kBadDeviceNumber;
  }
  TextChannel& state = StateOf(channel);
  state = {true, type, slot, state.and_mask, state.or_mask};
  return 0;
}

DeviceRec ReportDevice(Channel channel) {
  _toolErr = 0;
  return DeviceOf(channel);
}

void SetMasks(Channel channel, Word and_mask, Word or_mask) {
  StateOf(channel).and_mask = and_mask;
  StateOf(channel).or_mask = or_mask;
  _toolErr = 0;
}

Long MasksOf(Channel channel) {
  _toolErr = 0;
  return static_cast<Long>(LongWord{StateOf(channel).and_mask} << 16 | StateOf(channel).or_mask);
}

void Write(Channel channel, std::string_view text) {
  TextChannel& state = StateOf(channel);
  const int fd = DescriptorOf(channel);
  fflush(channel == kError ? StandardError() : StandardOutput());  // What was printed comes first.
  // The IIgs's screen showed plain text when the high bit was set.
  const int added = state.or_mask != 0 && isatty(fd) != 0 ? state.or_mask & 0x7F : state.or_mask;
  _toolErr = 0;
  while (!text.empty() && _toolErr == 0) {
    char masked[1024];
    const size_t count = std::min(text.size(), sizeof masked);
    std::transform(text.begin(), text.begin() + count, masked,
                   [&](char byte) { return static_cast<char>((byte & state.and_mask) | added); });
    text.remove_prefix(count);
    if (!WriteLines(fd, {masked, count}, state.last)) _toolErr = kDeviceError;
  }
}

void WriteByte(Channel channel, int code) {
  const char byte = static_cast<char>(code);
  Write(channel, {&byte, 1});
}

void WritePascalLine(Channel channel, const void* string) {
  Write(channel, PascalText(string));
  StateOf(channel).last = '\0';
  if (_toolErr == 0) Write(channel, "\r\n");
}

// The input channel, for the length of one call.
class Reader {
 public:
  explicit Reader(Word echo_flag) : fd_(DescriptorOf(kInput)), echoes_((echo_flag & 1) != 0) {
    _toolErr = 0;
    termios modes{};
    if (tcgetattr(fd_, &modes) != 0) return;
    fflush(StandardOutput());
    if (DeviceOf(kInput).type != kDescriptor) {
      keyboard_.emplace(fd_);
    } else if ((modes.c_lflag & ECHO) != 0) {
      echoes_ = false;  // The terminal has.
    }
  }

  bool is_keyboard() const { return keyboard_.has_value(); }

  // Nothing at the end of input.
  std::optional<char> Next() { return keyboard_ ? keyboard_->Read() : NextOfFile(); }

  void Echo(std::string_view text) const {
    if (echoes_) Write(kOutput, text);
  }

  // Zero at the end of input.
  Word NextMasked() {
    const std::optional<char> byte = Next();
    if (!byte) return 0;
    Echo({&*byte, 1});
    const TextChannel& state = StateOf(kInput);
    return static_cast<Word>((static_cast<Byte>(*byte) & state.and_mask) | state.or_mask);
  }

 private:
  std::optional<char> NextOfFile() const {
    char byte = '\0';
    ssize_t count = 0;
    while ((count = read(fd_, &byte, 1)) < 0 && errno == EINTR) {
    }
    if (count < 0) _toolErr = kDeviceError;
    if (count <= 0) return std::nullopt;
    const bool follows_cr = std::exchange(StateOf(kInput).last, byte) == '\r';
    if (byte != '\n' || IsRawTerminal(fd_)) return byte;
    return follows_cr ? NextOfFile() : '\r';
  }

  int fd_;
  bool echoes_;
  std::optional<Keyboard> keyboard_;
};

ToolError CheckChannel(Word channel) { return channel <= kError ? 0 : kBadDeviceNumber; }

}  // namespace

GNOCC_ENTRY void SetInputDevice(Word type, LongWord slot) { _toolErr = Choose(kInput, type, slot); }
GNOCC_ENTRY void SetOutputDevice(Word type, LongWord slot) {
  _toolErr = Choose(kOutput, type, slot);
}
GNOCC_ENTRY void SetErrorDevice(Word type, LongWord slot) { _toolErr = Choose(kError, type, slot); }
GNOCC_ENTRY DeviceRec GetInputDevice() { return ReportDevice(kInput); }
GNOCC_ENTRY DeviceRec GetOutputDevice() { return ReportDevice(kOutput); }
GNOCC_ENTRY DeviceRec GetErrorDevice() { return ReportDevice(kError); }

GNOCC_ENTRY void SetInGlobals(Word keep, Word add) { SetMasks(kInput, keep, add); }
GNOCC_ENTRY void SetOutGlobals(Word keep, Word add) { SetMasks(kOutput, keep, add); }
GNOCC_ENTRY void SetErrGlobals(Word keep, Word add) { SetMasks(kError, keep, add); }
GNOCC_ENTRY Long GetInGlobals() { return MasksOf(kInput); }
GNOCC_ENTRY Long GetOutGlobals() { return MasksOf(kOutput); }
GNOCC_ENTRY Long GetErrGlobals() { return MasksOf(kError); }

// A descriptor needs no starting, and has no card to control.
GNOCC_ENTRY void InitTextDev(Word channel) { _toolErr = CheckChannel(channel); }
GNOCC_ENTRY void CtlTextDev(Word channel, Word /*code*/) { _toolErr = CheckChannel(channel); }

// Request 0 asks whether the device can take output, and 1 whether it has input.
GNOCC_ENTRY void StatusTextDev(Word channel, Word request) {
  _toolErr = CheckChannel(channel);
  if (_toolErr != 0) return;
  pollfd device{DescriptorOf(static_cast<Channel>(channel)), POLLOUT, 0};
  if (request != 0) device.events = POLLIN;
  const bool is_key = request != 0 && channel == kInput && DeviceOf(kInput).type != kDescriptor;
  const bool is_ready = is_key ? Keyboard(device.fd).Peek().has_value()
                               : poll(&device, 1, 0) > 0 && (device.revents & device.events) != 0;
  if (!is_ready) _toolErr = kDeviceError;
}

GNOCC_ENTRY void WriteChar(int code) { WriteByte(kOutput, code); }
GNOCC_ENTRY void ErrWriteChar(int code) { WriteByte(kError, code); }
GNOCC_ENTRY void WriteCString(const char* text) { Write(kOutput, text != nullptr ? text : ""); }
GNOCC_ENTRY void ErrWriteCString(const char* text) { Write(kError, text != nullptr ? text : ""); }
GNOCC_ENTRY void WriteString(const void* string) { Write(kOutput, PascalText(string)); }
GNOCC_ENTRY void ErrWriteString(const void* string) { Write(kError, PascalText(string)); }
GNOCC_ENTRY void WriteLine(const void* string) { WritePascalLine(kOutput, string); }
GNOCC_ENTRY void ErrWriteLine(const void* string) { WritePascalLine(kError, string); }

GNOCC_ENTRY void TextWriteBlock(const char* text, Word offset, Word count) {
  Write(kOutput, {text + offset, count});
}

GNOCC_ENTRY void ErrWriteBlock(const char* text, Word offset, Word count) {
  Write(kError, {text + offset, count});
}

GNOCC_ENTRY int ReadChar(Word echoes) { return Reader(echoes).NextMasked(); }

GNOCC_ENTRY void TextReadBlock(char* buffer, Word offset, Word count, Word echoes) {
  Reader reader(echoes);
  std::generate_n(buffer + offset, count, [&] { return static_cast<char>(reader.NextMasked()); });
}

// As on GNO, what does not fit is dropped, and the line's end is neither kept nor echoed.
GNOCC_ENTRY int ReadLine(char* buffer, Word capacity, Word line_end, Word echoes) {
  // A program that waits for LF means the end of a line too, which comes here as CR.
  const char end = (line_end & 0x7F) == '\n' ? '\r' : static_cast<char>(line_end & 0x7F);
  Reader reader(echoes);
  int length = 0;
  for (auto byte = reader.Next(); byte && *byte != end; byte = reader.Next()) {
    if (reader.is_keyboard() && (*byte == '\b' || *byte == '\x7F')) {
      if (length > 0) reader.Echo("\b \b");
      length = std::max(length - 1, 0);
    } else if (length < capacity) {
      buffer[length++] = *byte;
      reader.Echo({&*byte, 1});
    }
  }
  return length;
}

}  // namespace gno::compat
