// The ProDOS 16 calls. Each is put as its class 1 twin.
#include "compat/include/gno-cc/prodos_records.h"
#include "compat/runtime/gsos/call.h"
#include "compat/runtime/gsos/dates.h"
#include "compat/runtime/gsos/path.h"
#include "compat/runtime/gsos/strings.h"

namespace gno::compat {
namespace {

template <typename Record>
Record WithCount(Word count) {
  Record record{};
  record.pCount = count;
  return record;
}

template <typename Record>
ToolError Ask(GsosCall call, Record&& block) {
  return Dispatch(call, &block);
}

GsString Widened(const void* pascal_string) { return GsString(PascalText(pascal_string)); }

ToolError PutPath(ToolError error, void* pascal_string, const ResultBuffer& path) {
  return error != 0 ? error : PutPascal(pascal_string, WithSlashes(path.text()).view());
}

ToolError SetFileInfo16(const FileRec& block) {
  GsString path = Widened(block.pathname);
  auto info = WithCount<FileInfoRecGS>(7);
  info.pathname = path;
  if (const ToolError error = Ask(kGetFileInfo, info)) return error;
  // A date that comes back as it went out keeps its seconds.
  const auto update = [](TimeRec& time, ProdosDate wanted) {
    const ProdosDate before = ToProdos(time);
    if (wanted.date != before.date || wanted.time != before.time) time = FromProdos(wanted);
  };
  info.access = block.fAccess;
  info.fileType = block.fileType;
  info.auxType = static_cast<LongWord>(block.auxType);
  update(info.createDateTime, {block.createDate, block.createTime});
  update(info.modDateTime, {block.modDate, block.modTime});
  return Ask(kSetFileInfo, info);
}

ToolError GetFileInfo16(FileRec& block) {
  GsString path = Widened(block.pathname);
  auto info = WithCount<FileInfoRecGS>(10);
  info.pathname = path;
  if (const ToolError error = Ask(kGetFileInfo, info)) return error;
  const ProdosDate created = ToProdos(info.createDateTime);
  const ProdosDate modified = ToProdos(info.modDateTime);
  block = {block.pathname,   info.access,
           info.fileType,    static_cast<Longint>(info.auxType),
           info.storageType, created.date,
           created.time,     modified.date,
           modified.time,    static_cast<Longint>(info.blocksUsed)};
  return 0;
}

ToolError Create16(const FileRec& block) {
  GsString path = Widened(block.pathname);
  const ToolError error =
      Ask(kCreate, CreateRecGS{5, path, block.fAccess, block.fileType,
                               static_cast<LongWord>(block.auxType), block.storageType, 0, 0});
  if (error != 0 || block.createDate == 0) return error;
  auto info = WithCount<FileInfoRecGS>(6);
  info.pathname = path;
  if (const ToolError unread = Ask(kGetFileInfo, info)) return unread;
  info.createDateTime = FromProdos({block.createDate, block.createTime});
  return Ask(kSetFileInfo, info);
}

template <GsosCall kCall>
ToolError OnName(const Ptr& name) {
  return Ask(kCall, NameRecGS{1, Widened(name)});
}

ToolError ChangePath16(const PathNameRec& block) {
  return Ask(kChangePath,
             ChangePathRecGS{2, Widened(block.pathname), Widened(block.newPathname), 0});
}

ToolError SetPrefix16(const PrefixRec& block) {
  GsString path = Widened(block.prefix);
  PrefixRecGS prefix{2, block.prefixNum, {}};
  prefix.buffer.setPrefix = path;
  return Ask(kSetPrefix, prefix);
}

ToolError GetPrefix16(const PrefixRec& block) {
  ResultBuffer path;
  return PutPath(Ask(kGetPrefix, PrefixRecGS{2, block.prefixNum, {path}}), block.prefix, path);
}

ToolError ExpandPath16(const PathNameRec& block) {
  ResultBuffer path;
  const ToolError error = Ask(kExpandPath, ExpandPathRecGS{2, Widened(block.pathname), path, 0});
  return PutPath(error, block.newPathname, path);
}

template <GsosCall kCall>
ToolError GetString(const Ptr& string) {
  ResultBuffer text;
  return PutPath(Ask(kCall, GetNameRecGS{1, text, 0}), string, text);
}

ToolError Open16(OpenRec& block) {
  GsString path = Widened(block.openPathname);
  auto open = WithCount<OpenRecGS>(2);
  open.pathname = path;
  const ToolError error = Ask(kOpen, open);
  if (error == 0) block.openRefNum = open.refNum;
  return error;
}

ToolError Newline16(const NewLineRec& block) {
  char newline = static_cast<char>(block.newlineChar);
  return Ask(kNewline, NewlineRecGS{4, block.newLRefNum, block.enableMask, 1, &newline});
}

template <GsosCall kCall>
ToolError Transfer(FileIORec& block) {
  IORecGS io{4, block.fileRefNum, block.dataBuffer, static_cast<LongWord>(block.requestCount), 0,
             0};
  const ToolError error = Ask(kCall, io);
  block.transferCount = static_cast<Longint>(io.transferCount);
  return error;
}

// For blocks of a single word: a reference number, a level or a version.
template <GsosCall kCall>
ToolError GiveWord(const Word& value) {
  return Ask(kCall, LevelRecGS{1, value, 0});
}

template <GsosCall kCall>
ToolError TakeWord(Word& value) {
  LevelRecGS answer{1, 0, 0};
  const ToolError error = Ask(kCall, answer);
  value = answer.level;
  return error;
}

// A MarkRec and an EOFRec are laid out alike, as are their twins.
template <GsosCall kCall>
ToolError GivePosition(const MarkRec& block) {
  return Ask(kCall, SetPositionRecGS{3, block.markRefNum, startPlus, block.position});
}

template <GsosCall kCall>
ToolError TakePosition(MarkRec& block) {
  PositionRecGS answer{2, block.markRefNum, 0};
  const ToolError error = Ask(kCall, answer);
  if (error == 0) block.position = answer.position;
  return error;
}

// This call came late, and takes a result buffer as GS/OS does.
ToolError GetDirEntry16(DirEntryRec& block) {
  auto entry = WithCount<DirEntryRecGS>(14);
  entry.refNum = block.refNum;
  entry.base = block.base;
  entry.displacement = block.displacement;
  entry.name = reinterpret_cast<ResultBuf255Ptr>(block.nameBuffer);
  const ToolError error = Ask(kGetDirEntry, entry);
  if (error != 0 && error != buffTooSmall) return error;
  block = {block.refNum,     entry.flags,          block.base,        block.displacement,
           block.nameBuffer, entry.entryNum,       entry.fileType,    entry.eof,
           entry.blockCount, entry.createDateTime, entry.modDateTime, entry.access,
           entry.auxType,    entry.fileSysID};
  return error;
}

ToolError Volume16(VolumeRec& block) {
  GsString device = Widened(block.deviceName);
  ResultBuffer name;
  VolumeRecGS volume{5, device, name, 0, 0, 0, 0, 0, 0};
  if (const ToolError error = Ask(kVolume, volume)) return error;
  block = {block.deviceName, block.volName, volume.totalBlocks, volume.freeBlocks,
           volume.fileSysID};
  return PutPath(0, block.volName, name);
}

ToolError GetDevNumber16(DevNumRec& block) {
  GsString name = Widened(block.devName);
  DevNumRecGS device{2, name, 0};
  const ToolError error = Ask(kGetDevNumber, device);
  if (error == 0) block.devNum = device.devNum;
  return error;
}

ToolError GetLastDevice(Word& number) {
  GsString here("0:");
  DevNumRecGS device{2, here, 0};
  const ToolError error = Ask(kGetDevNumber, device);
  number = device.devNum;
  return error;
}

ToolError DInfo16(const DInfoRec& block) {
  ResultBuffer name;
  auto info = WithCount<DInfoRecGS>(2);
  info.devNum = block.devNum;
  info.devName = name;
  return PutPath(Ask(kDInfo, info), block.devName, name);
}

ToolError Quit16(const QuitRec& block) {
  return Ask(kQuit, QuitRecGS{1, Widened(block.quitPathname), 0});
}

template <auto kHandler>
constexpr Call Old(GsosCall twin) {
  return Uncounted<kHandler>(twin & 0xFF);
}

constexpr Call kProdosTable[] = {
    Old<Create16>(kCreate),
    Old<OnName<kDestroy>>(kDestroy),
    Old<ChangePath16>(kChangePath),
    Old<SetFileInfo16>(kSetFileInfo),
    Old<GetFileInfo16>(kGetFileInfo),
    Old<Volume16>(kVolume),
    Old<SetPrefix16>(kSetPrefix),
    Old<GetPrefix16>(kGetPrefix),
    Old<OnName<kClearBackup>>(kClearBackup),
    Old<ExpandPath16>(kExpandPath),
    Old<Open16>(kOpen),
    Old<Newline16>(kNewline),
    Old<Transfer<kRead>>(kRead),
    Old<Transfer<kWrite>>(kWrite),
    Old<GiveWord<kClose>>(kClose),
    Old<GiveWord<kFlush>>(kFlush),
    Old<GivePosition<kSetMark>>(kSetMark),
    Old<TakePosition<kGetMark>>(kGetMark),
    Old<GivePosition<kSetEof>>(kSetEof),
    Old<TakePosition<kGetEof>>(kGetEof),
    Old<GiveWord<kSetLevel>>(kSetLevel),
    Old<TakeWord<kGetLevel>>(kGetLevel),
    Old<GetDirEntry16>(kGetDirEntry),
    Old<GetDevNumber16>(kGetDevNumber),
    Old<GetLastDevice>(kGetLastDevice),
    Old<Always<drvrBadReq>>(kReadBlock),
    Old<Always<drvrWrtProt>>(kWriteBlock),
    Old<OnName<kFormat>>(kFormat),
    Old<OnName<kEraseDisk>>(kEraseDisk),
    Old<GetString<kGetName>>(kGetName),
    Old<GetString<kGetBootVol>>(kGetBootVol),
    Old<Quit16>(kQuit),
    Old<TakeWord<kGetVersion>>(kGetVersion),
    Old<DInfo16>(kDInfo),
    Old<Always<irqTableFull>>(kBindInt),
    Old<Always<paramRangeErr>>(kUnbindInt),
};

}  // namespace

extern const Calls kProdosCalls = kProdosTable;

}  // namespace gno::compat
