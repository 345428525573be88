# A project that uses an installed ival. tests/install/cmake.sh builds it.
cmake_minimum_required(VERSION 3.13)
project(user LANGUAGES C CXX)
set(CMAKE_CXX_STANDARD 17)

find_package(ival ${REQUEST} REQUIRED)
find_package(ival REQUIRED) # as a subproject would

add_executable(from-c exact.c)
target_link_libraries(from-c PRIVATE ival::ival)

if(ival_math_FOUND)
  add_executable(from-cxx sine.cpp)
  target_link_libraries(from-cxx PRIVATE ival::math)
endif()

if(BUNDLE)
  install(TARGETS from-c DESTINATION .)
  install(IMPORTED_RUNTIME_ARTIFACTS ival::ival DESTINATION .)
endif()
