// The library's constants that the inlined paths need. Include <mxg.hpp>, not this file.
// Written by `python -m generate` from the catalogue. Do not edit it.
#ifndef MXG_CONSTANTS_HPP
#define MXG_CONSTANTS_HPP

#include <cstdint>

namespace mxg {
namespace detail {

constexpr uint64_t exponential_layers = 0x3fc;
constexpr uint64_t mix_multiplier_0 = 0xbf58476d1ce4e5b9;
constexpr uint64_t mix_multiplier_1 = 0x94d049bb133111eb;
constexpr uint64_t mix_shift_0 = 0x1e;
constexpr uint64_t mix_shift_1 = 0x1b;
constexpr uint64_t mix_shift_2 = 0x1f;
constexpr uint64_t mix_step = 0x9e3779b97f4a7c15;
constexpr uint64_t normal_layers = 0x3fd;
constexpr uint64_t philox_multiplier_0 = 0xd2511f53;
constexpr uint64_t philox_multiplier_1 = 0xcd9e8d57;
constexpr uint64_t philox_rounds = 0xa;
constexpr uint64_t philox_step_0 = 0x9e3779b9;
constexpr uint64_t philox_step_1 = 0xbb67ae85;
constexpr uint64_t ziggurat_slots = 0x400;

} // namespace detail
} // namespace mxg

#endif
