add_subdirectory(syntax)
add_subdirectory(expansion)
add_subdirectory(editing)
add_subdirectory(language)
