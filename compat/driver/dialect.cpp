#include "compat/driver/dialect.h"

namespace gno::compat {
namespace {

Words ForGcc(int version) {
  Words words = {"-Wno-discarded-qualifiers", "-Wno-builtin-declaration-mismatch"};
  if (version >= 12) words.emplace_back("-ftrivial-auto-var-init=zero");
  // GCC 14 made errors of what had been warnings. -fpermissive undoes that for them all.
  if (version >= 14) {
    words.insert(words.end(), {"-fpermissive", "-Wno-return-mismatch",
                               "-Wno-declaration-missing-parameter-type"});
  }
  return words;
}

Words ForClang(int version) {
  Words words = {"-fbracket-depth=1024",  // Room for what the translator adds.
                 "-Wno-unknown-warning-option", "-Wno-return-mismatch",
                 "-Wno-incompatible-function-pointer-types", "-Wno-deprecated-non-prototype",
                 "-Wno-knr-promoted-parameter", "-Wno-invalid-source-encoding",
                 "-Wno-incompatible-library-redeclaration",
                 // Clang keeps these quiet in macros, but is given the text with macros expanded.
                 "-Wno-parentheses-equality", "-Wno-self-assign", "-Wno-unused-value"};
  if (version >= 16) words.emplace_back("-ftrivial-auto-var-init=zero");
  return words;
}

}  // namespace

Words Dialect() {
  return {"-std=gnu99",
          "-trigraphs",
          "-fgnu89-inline",
          "-funsigned-char",  // As in ORCA/C.
          "-fcommon",         // A header may define a variable for several files.
          "-fno-builtin",     // The program may have a `puts` or `index` of its own.
          "-fno-strict-aliasing",
          "-fwrapv",
          "-fPIC",
          "-Wno-unknown-pragmas",
          "-Wno-address-of-packed-member",
          "-Wno-endif-labels",
          "-Wno-trigraphs",
          "-Wno-multichar"};
}

Words Leniency(Compiler compiler) {
  const Words shared = {"-ffreestanding",  // main may have any type.
                        "-Wno-implicit-int", "-Wno-implicit-function-declaration",
                        "-Wno-return-type",  "-Wno-incompatible-pointer-types",
                        "-Wno-pointer-sign", "-Wno-error=int-conversion"};
  const bool is_gcc = compiler.family == Compiler::Family::kGcc;
  return Join({shared, is_gcc ? ForGcc(compiler.version) : ForClang(compiler.version)});
}

}  // namespace gno::compat
