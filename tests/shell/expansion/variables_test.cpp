#include "gno/shell/expansion/variables.h"

#include <gtest/gtest.h>

#include <string>

namespace gno::shell {
namespace {

std::string EnvironmentOf(Variables& variables) {
  std::string text;
  for (const char* const* entry = variables.Environment()->data(); *entry != nullptr; ++entry) {
    text.append(*entry).append(";");
  }
  return text;
}

TEST(Variables, EmptyDiffersFromUnset) {
  Variables variables;
  EXPECT_EQ(variables.Get("a"), std::nullopt);
  variables.Set("a", "");
  EXPECT_EQ(variables.Get("a"), "");
  ASSERT_TRUE(variables.Unset("a").ok());
  EXPECT_EQ(variables.Get("a"), std::nullopt);
}

TEST(Variables, AValueMayComeFromTheVariableItself) {
  Variables variables;
  variables.Set("a", "long enough to be kept on the heap");
  variables.Set("a", variables.Get("a")->substr(5));
  EXPECT_EQ(variables.Get("a"), "enough to be kept on the heap");
}

TEST(Variables, ImportDropsBadNamesAndIgnoresIfs) {
  const char* environment[] = {"a=1=2", "b=", "c", "=d", "e.f=3", "IFS=x", nullptr};
  Variables variables;
  variables.Import(environment);
  EXPECT_EQ(EnvironmentOf(variables), "IFS= \t\n;a=1=2;b=;");
}

TEST(Variables, TheEnvironmentFollowsExportedVariables) {
  Variables variables;
  variables.Set("a", "1");
  variables.Export("b");
  EXPECT_EQ(EnvironmentOf(variables), "");
  variables.Export("a");
  EXPECT_EQ(EnvironmentOf(variables), "a=1;");
  variables.Set("b", "2");
  EXPECT_EQ(EnvironmentOf(variables), "a=1;b=2;");
  ASSERT_TRUE(variables.Unset("a").ok());
  variables.Set("a", "3");
  EXPECT_EQ(EnvironmentOf(variables), "b=2;");
}

TEST(Variables, TheEnvironmentOutlastsChangesToOtherVariables) {
  Variables variables;
  variables.Set("a", "1");
  variables.Export("a");
  const auto environment = variables.Environment();
  for (int i = 0; i < 100; ++i) variables.Set("v" + std::to_string(i), "x");
  EXPECT_STREQ(environment->data()[0], "a=1");
  EXPECT_EQ(variables.Environment(), environment);
}

TEST(Variables, TemporaryValuesAreUndone) {
  Variables variables;
  variables.Set("local", "1");
  variables.Set("shared", "2");
  variables.Export("shared");
  {
    TemporaryVariables temporary(variables);
    for (const char* name : {"local", "shared", "new", "local"}) {
      ASSERT_TRUE(temporary.Assign(name, "t").ok());
    }
    EXPECT_EQ(EnvironmentOf(variables), "local=t;new=t;shared=t;");
  }
  EXPECT_EQ(EnvironmentOf(variables), "shared=2;");
  EXPECT_EQ(variables.Get("local"), "1");
  EXPECT_EQ(variables.Get("new"), std::nullopt);
}

TEST(Variables, ListingsAreSortedAndQuoted) {
  Variables variables;
  ASSERT_TRUE(variables.Unset("IFS").ok());
  variables.Set("c", "x'");
  variables.Set("b", "");
  variables.Set("a", "'x''y");
  variables.Export("b");
  variables.Export("unset");
  EXPECT_EQ(variables.ListAll(), R"(a=''"'"'x'"''"'y'
b=''
c='x'"'"
)");
  EXPECT_EQ(variables.ListExported(), "export b=''\nexport unset\n");
}

}  // namespace
}  // namespace gno::shell
