// Running commands, and what the shell tells the programs that it runs.
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "compat/runtime/gsos/strings.h"
#include "compat/runtime/library/environment.h"
#include "compat/runtime/library/streams.h"
#include "compat/runtime/orca_shell/call.h"
#include "compat/runtime/orca_shell/variables.h"
#include "posix/fixed_text.h"

namespace gno::compat {
namespace {

// What one compiler left for the next. The strings are the source, the output, the names to
// compile and the language's own options.
struct CompilerRequest {
  GsString strings[4];
  char numbers[4 + 3 * sizeof(unsigned)];  // Both blocks end in these, from `merr` on.
};

CompilerRequest request;
short language = 1;
short stop_flag = 0;

// The host's shell runs the lines, and its exit status becomes the variable `status`.
ToolError Execute(const char* lines) {
  char* const script = strdup(lines != nullptr ? lines : "");
  if (script == nullptr || PushEnvironment() != 0) {
    free(script);
    return outOfMem;
  }
  std::replace(script, script + strlen(script), '\r', '\n');
  DropUnexported();
  fflush(StandardOutput());
  const int status = system(script);
  const ToolError error = Check(status);
  PopEnvironment();
  free(script);
  if (error != 0) return error;
  const int code = WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
  return SetVariable("status", posix::FixedText<8>(code).view());
}

template <typename Record>
ToolError ExecuteBlock(const Record& block) {
  return Execute(block.comm);
}

ToolError PrintError(const Word& error) {
  if (error != 0) fprintf(StandardError(), "$%04X: %s\n", error, Describe(error));
  return 0;
}

ToolError Version(VersionPB& block) {
  std::copy_n("20  ", sizeof block.version, block.version);
  return 0;
}

template <short& kSetting>
ToolError Tell(short& value) {
  value = kSetting;
  return 0;
}

template <short& kSetting>
ToolError Remember(const short& value) {
  kSetting = value;
  return 0;
}

std::array<void*, 4> StringsOf(const Get_LInfoPB& block) {
  return {block.sfile, block.dfile, block.parms, block.istring};
}

std::array<void*, 4> StringsOf(const GetLInfoGSPB& block) {
  return {block.sFile, block.dFile, block.parms, block.iString};
}

template <typename Record, auto kTextOf>
ToolError SetLInfo(const Record& block) {
  std::ranges::transform(StringsOf(block), request.strings,
                         [](const void* string) { return GsString(kTextOf(string)); });
  memcpy(request.numbers, reinterpret_cast<const char*>(&block) + offsetof(Record, merr),
         sizeof request.numbers);
  return 0;
}

template <typename Record, auto kPut>
ToolError GetLInfo(Record& block) {
  ToolError error = 0;
  GsString* kept = request.strings;
  for (void* const string : StringsOf(block))
    error = std::max(error, kPut(string, kept++->c_str()));
  memcpy(reinterpret_cast<char*>(&block) + offsetof(Record, merr), request.numbers,
         sizeof request.numbers);
  return error;
}

constexpr Call kCommandTable[] = {
    Uncounted<ExecuteBlock<ExecutePB>>(kExecute),
    Newer<ExecuteBlock<ExecuteGSPB>>(kExecute, 2, 2),
    Uncounted<PrintError>(kPrintError),
    Newer<PastCount<PrintError>>(kPrintError, 1, 1),
    Uncounted<Version>(kShellVersion),
    Newer<PastCount<Version>>(kShellVersion, 1, 1),
    Uncounted<Tell<stop_flag>>(kStop),
    Newer<PastCount<Tell<stop_flag>>>(kStop, 1, 1),
    Uncounted<Remember<stop_flag>>(kSetStopFlag),
    Newer<PastCount<Remember<stop_flag>>>(kSetStopFlag, 1, 1),
    Uncounted<Tell<language>>(kGetLang),
    Newer<PastCount<Tell<language>>>(kGetLang, 1, 1),
    Uncounted<Remember<language>>(kSetLang),
    Newer<PastCount<Remember<language>>>(kSetLang, 1, 1),
    Uncounted<SetLInfo<Set_LInfoPB, PascalText>>(kSetLInfo),
    Newer<SetLInfo<SetLInfoGSPB, GsText>>(kSetLInfo, 11, 11),
    Uncounted<GetLInfo<Get_LInfoPB, PutPascal>>(kGetLInfo),
    Newer<GetLInfo<GetLInfoGSPB, PutResult>>(kGetLInfo, 11, 11),
};

}  // namespace

extern const Calls kCommandCalls = kCommandTable;

}  // namespace gno::compat
