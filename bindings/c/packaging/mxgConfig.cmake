# Defines mxg::mxg, the shared library, and mxg::mxg_static; and mxg::fortran if Fortran is enabled.
if(TARGET mxg::mxg)
  return()
endif()
get_filename_component(_mxg_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
if(NOT EXISTS "${_mxg_prefix}/include/mxg.h")
  # This file was found through a link, such as /lib -> usr/lib.
  get_filename_component(_mxg_prefix "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
  get_filename_component(_mxg_prefix "${_mxg_prefix}/../../.." ABSOLUTE)
endif()

add_library(mxg::mxg SHARED IMPORTED)
set_target_properties(mxg::mxg PROPERTIES
  IMPORTED_LOCATION "${_mxg_prefix}/lib/@SHARED@"
  INTERFACE_INCLUDE_DIRECTORIES "${_mxg_prefix}/include")

add_library(mxg::mxg_static STATIC IMPORTED)
set_target_properties(mxg::mxg_static PROPERTIES
  IMPORTED_LOCATION "${_mxg_prefix}/lib/libmxg.a"
  INTERFACE_INCLUDE_DIRECTORIES "${_mxg_prefix}/include"
  INTERFACE_LINK_LIBRARIES "pthread;${CMAKE_DL_LIBS};m")

set(_mxg_fortran "${_mxg_prefix}/share/mxg")
include("${CMAKE_CURRENT_LIST_DIR}/mxgFortran.cmake")
unset(_mxg_prefix)
