# For add_subdirectory and FetchContent. It builds the library with Cargo, and defines mxg::mxg. If
# the project has enabled Fortran, it defines mxg::fortran too.
cmake_minimum_required(VERSION 3.16)
project(mxg LANGUAGES NONE)

find_program(MXG_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" "$ENV{USERPROFILE}/.cargo/bin")
if(NOT MXG_CARGO)
  message(FATAL_ERROR "mxg is built with Rust 1.89 or later, but cargo was not found. Install Rust from "
                      "https://rustup.rs and run CMake again, or set MXG_CARGO to the path of cargo.")
endif()

set(MXG_CARGO_TARGET "" CACHE STRING "The Rust target to build mxg for, if that is not this machine's")
if(DEFINED ENV{CARGO_TARGET_DIR})
  file(TO_CMAKE_PATH "$ENV{CARGO_TARGET_DIR}" mxg_target)
else()
  set(mxg_target "${CMAKE_CURRENT_BINARY_DIR}/cargo")
endif()
set(mxg_options --target-dir "${mxg_target}")
if(MXG_CARGO_TARGET)
  list(APPEND mxg_options --target "${MXG_CARGO_TARGET}")
  string(APPEND mxg_target "/${MXG_CARGO_TARGET}")
endif()

# The library is static, so that programs need no path to find it. These are what Rust's own needs.
if(MSVC)
  set(mxg_library "${mxg_target}/release/mxg_c.lib")
else()
  set(mxg_library "${mxg_target}/release/libmxg_c.a")
endif()
if(WIN32)
  set(mxg_system advapi32 bcrypt dbghelp kernel32 ntdll userenv ws2_32)
else()
  set(mxg_system pthread ${CMAKE_DL_LIBS} m)
endif()

add_custom_target(mxg_cargo
  COMMAND "${MXG_CARGO}" build --release --locked -p mxg-c ${mxg_options}
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  BYPRODUCTS "${mxg_library}"
  USES_TERMINAL VERBATIM)

add_library(mxg::mxg STATIC IMPORTED GLOBAL)
set_target_properties(mxg::mxg PROPERTIES
  IMPORTED_LOCATION "${mxg_library}"
  INTERFACE_INCLUDE_DIRECTORIES "${CMAKE_CURRENT_SOURCE_DIR}/bindings/c/include"
  INTERFACE_LINK_LIBRARIES "${mxg_system}")
add_dependencies(mxg::mxg mxg_cargo)
add_library(mxg::mxg_static ALIAS mxg::mxg)

set(_mxg_fortran "${CMAKE_CURRENT_SOURCE_DIR}/bindings/c/fortran")
include(bindings/c/packaging/mxgFortran.cmake)
