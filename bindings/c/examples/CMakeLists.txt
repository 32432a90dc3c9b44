cmake_minimum_required(VERSION 3.16)
project(mxg_examples C CXX Fortran)
find_package(mxg 0.1 REQUIRED)

add_executable(pi pi.c)
target_link_libraries(pi mxg::mxg_static)

add_executable(dice dice.cpp)
target_link_libraries(dice mxg::mxg)

find_package(Threads REQUIRED)
add_executable(option_price option_price.cpp)
target_link_libraries(option_price mxg::mxg Threads::Threads)
# A fused multiply-add would change the last digits of the example's own arithmetic.
target_compile_options(option_price PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-ffp-contract=off>)

add_executable(option_price_fortran option_price.f90)
target_link_libraries(option_price_fortran mxg::fortran)
target_compile_options(option_price_fortran PRIVATE $<$<Fortran_COMPILER_ID:GNU>:-ffp-contract=off>)
