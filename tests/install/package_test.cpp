// The three tools, from a moved prefix and from the unpacked Debian package.
#include <gmock/gmock.h>

#include "tests/install/scratch.h"

namespace gno::test {
namespace {

using testing::HasSubstr;

class Tools : public ScratchTest {
 protected:
  void ExpectAllWorkFrom(const std::string& prefix) const {
    Shell("cd " + prefix + "/share/man/man1; ls gnosh.1 gno-cc.1 gno-compare.1");
    EXPECT_EQ(Shell(prefix + "/bin/gnosh -c 'echo piped | cat'"), "piped\n");
    EXPECT_THAT(Shell(prefix + "/bin/gno-compare run foreground"), HasSubstr("tcnewpgrp"));
    Shell(prefix + "/bin/gno-cc -o ported $USER_C");
    ExpectUserWorks("ported");
  }
};

TEST_F(Tools, WorkFromAMovedPrefix) {
  Shell("cmake --install $BUILD --prefix $PWD/first; mv first prefix");
  ExpectAllWorkFrom("prefix");
}

TEST_F(Tools, WorkFromThePackageWhichNamesWhatTheyNeed) {
  Shell("cpack --config $BUILD/CPackConfig.cmake -B packed; dpkg-deb -x packed/gno_*.deb root");
  ExpectAllWorkFrom("root/usr");
  Shell(
      "export PKG_CONFIG_PATH=$PWD/root/usr/$LIB/pkgconfig;"
      "cc -o user $USER_C $(pkg-config --cflags --libs gno)");
  ExpectUserWorks("user");

  const std::string depends = Shell("dpkg-deb -f packed/gno_*.deb Depends");
  for (const char* package : {"libc6", "gcc,", "libbsd-dev"}) {
    EXPECT_THAT(depends, HasSubstr(package));
  }
  EXPECT_THAT(depends, testing::Not(HasSubstr("libabsl"))) << "it is linked statically";
  // Each is a real package, and is met on a machine that can build the project.
  directory_.Write("control", "Source: gno\nBuild-Depends: " + depends);
  Shell("dpkg-checkbuilddeps -I control");
}

}  // namespace
}  // namespace gno::test
