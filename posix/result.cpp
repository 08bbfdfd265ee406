#include "posix/result.h"

#include <cstring>

namespace gno::posix {

const char* Error::Describe() const {
  const char* text = strerrordesc_np(number);
  return text != nullptr ? text : "Unknown error";
}

const char* Error::Name() const {
  const char* name = strerrorname_np(number);
  return name != nullptr ? name : "E?";
}

}  // namespace gno::posix
