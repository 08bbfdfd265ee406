gno_add_test(install_test SOURCES install_test.cpp package_test.cpp
             NEEDS gno gno_static gnosh gno-cc gno-compare)
target_compile_definitions(install_test PRIVATE
  GNO_BUILD_DIR="${PROJECT_BINARY_DIR}"
  GNO_LIBDIR="${CMAKE_INSTALL_LIBDIR}"
  GNO_VERSION="${PROJECT_VERSION}")

# Built by the tests, outside the checkout. Named here so that the checks see it too.
add_library(install_user OBJECT project/user.c)
target_link_libraries(install_user PRIVATE gno)
