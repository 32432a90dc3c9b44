# Defines mxg::fortran from the sources in _mxg_fortran. A compiled module serves one compiler only, so
# each project builds its own.
if(CMAKE_Fortran_COMPILER_LOADED AND NOT TARGET mxg::fortran)
  add_library(mxg_fortran STATIC EXCLUDE_FROM_ALL "${_mxg_fortran}/mxg_core.f90" "${_mxg_fortran}/mxg.f90")
  set_target_properties(mxg_fortran PROPERTIES
    Fortran_MODULE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/mxg_modules"
    POSITION_INDEPENDENT_CODE ON)
  target_include_directories(mxg_fortran PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/mxg_modules>")
  target_link_libraries(mxg_fortran PUBLIC mxg::mxg)
  add_library(mxg::fortran ALIAS mxg_fortran)
endif()
unset(_mxg_fortran)
