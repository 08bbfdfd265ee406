// Every way of getting the library, tried outside the checkout.
#include <gmock/gmock.h>

#include <iterator>
#include <set>
#include <sstream>

#include "posix/helper_process.h"
#include "tests/install/scratch.h"

namespace gno::test {
namespace {

using testing::HasSubstr;
using testing::UnorderedElementsAre;

class Install : public ScratchTest {
 protected:
  std::set<std::string> Words(const std::string& command) const {
    std::istringstream output(Shell(command));
    return {std::istream_iterator<std::string>(output), {}};
  }

  // Installs in one place, and moves the result to `prefix`.
  void InstallAndMove() const {
    Shell("cmake --install $BUILD --component library --prefix $PWD/first; mv first prefix");
  }

  // With the tools' libraries out of reach.
  void ExpectProjectWorks(const std::string& language, const std::string& options) const {
    Shell("cmake -G Ninja -S $SOURCE/tests/install/project -B " + language +
          " -DLANGUAGE=" + language + " " + options +
          " $(printf ' -DCMAKE_DISABLE_FIND_PACKAGE_%s=ON' absl GTest PkgConfig nlohmann_json)");
    Shell("cmake --build " + language);
    ExpectUserWorks(language + "/with_gno");
    ExpectUserWorks(language + "/with_gno_static");
  }
};

TEST_F(Install, BothLibrariesExportThePublicNamesAlone) {
  InstallAndMove();
  for (const std::string listing : {"-D prefix/$LIB/libgno.so", "-g prefix/$LIB/libgno.a"}) {
    if (listing.ends_with(".a") && !posix::HelpersAreAvailable()) continue;  // See docs/hosts.md.
    EXPECT_THAT(Words("nm --defined-only --without-symbol-versions " + listing +
                      R"( | awk 'NF == 3 && $2 != "A" { print $3 }')"),
                UnorderedElementsAre("tcnewpgrp", "settpgrp", "tctpgrp", "gno_pgrp_table",
                                     "gno_get_dialect", "gno_set_dialect", "gno_get_naming",
                                     "gno_set_naming", "setdebug"));
  }
}

TEST_F(Install, TheSharedLibraryIsVersionedAndNeedsOnlyLibc) {
  InstallAndMove();
  const std::string dump = "objdump -p prefix/$LIB/libgno.so." GNO_VERSION;
  EXPECT_EQ(Shell(dump + R"( | awk '$1 == "SONAME" { print $2 }')"), "libgno.so.1\n");
  EXPECT_EQ(Shell(dump + R"( | awk '$1 == "NEEDED" { print $2 }')"), "libc.so.6\n");
  EXPECT_THAT(Shell("nm -Du prefix/$LIB/libgno.so"),
              testing::Not(testing::ContainsRegex("alloc| free|printf| _Z|throw")));
}

TEST_F(Install, EachCallHasItsManPage) {
  InstallAndMove();
  for (const std::string name :
       {"jobcontrol", "tcnewpgrp", "settpgrp", "tctpgrp", "setdebug", "gno_pgrp_table",
        "gno_get_dialect", "gno_set_dialect", "gno_get_naming", "gno_set_naming"}) {
    EXPECT_THAT(Shell("cat prefix/share/man/man2/" + name + ".2"), HasSubstr(".Dt JOBCONTROL 2"));
  }
}

TEST_F(Install, PkgConfig) {
  InstallAndMove();
  EXPECT_EQ(Shell("pkg-config --modversion gno"), GNO_VERSION "\n");
  Shell("cc -o c $USER_C $(pkg-config --cflags --libs gno)");
  Shell("c++ -o cxx -x c++ $USER_C $(pkg-config --cflags --libs gno)");
  Shell("cc -o static -static -DOWN_SETDEBUG $USER_C $(pkg-config --static --cflags --libs gno)");
  for (const char* program : {"c", "cxx", "static"}) ExpectUserWorks(program);
}

TEST_F(Install, FindPackage) {
  InstallAndMove();
  for (const char* language : {"C", "CXX"}) {
    ExpectProjectWorks(language, "-DWAY=find_package -DCMAKE_PREFIX_PATH=$PWD/prefix");
  }
}

TEST_F(Install, AddSubdirectory) {
  ExpectProjectWorks("C", "-DWAY=add_subdirectory -DFROM=$SOURCE");
  ExpectProjectWorks("CXX", "-DWAY=add_subdirectory -DFROM=$SOURCE -DCMAKE_UNITY_BUILD=ON");
  EXPECT_EQ(Shell("cmake --install C --prefix $PWD/prefix >&2; ls"), "C\nCXX\n");
}

TEST_F(Install, FetchContent) {
  // The working tree, not its last commit, is what is under test.
  Shell(
      "git init -q -b main origin; cd origin; cp -R $SOURCE/CMakeLists.txt $SOURCE/gno "
      "$SOURCE/posix .;"
      "git add .; git -c user.name=test -c user.email= -c commit.gpgsign=false commit -qm "
      "Snapshot");
  ExpectProjectWorks("C", "-DWAY=FetchContent -DFROM=$PWD/origin -DCMAKE_UNITY_BUILD=ON");
  ExpectProjectWorks(
      "CXX", "-DWAY=FetchContent -DFROM=$PWD/origin -DCMAKE_INTERPROCEDURAL_OPTIMIZATION=ON");
}

}  // namespace
}  // namespace gno::test
