! mxg for Fortran. Compile mxg_core.f90 first. Not for cryptography.
! Written by `python -m generate` from the catalogue. Do not edit it.
! SPDX-License-Identifier: MIT OR Apache-2.0
!
! Each subroutine fills x, a scalar or an array of any rank, from a generator or from keyed streams.
! A parameter may be a real or an integer, of 32 or 64 bits, and a scalar or an array with the shape
! of x. The components of a vector lie along the first dimension of x.
module mxg
  use, intrinsic :: iso_c_binding, only: c_int, c_loc
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use mxg_core, only: fill, fill_at, infinity, mxg_array, mxg_keyed, mxg_keyed_array, mxg_rng, &
                      mxg_source, reads_descriptors, shuffling, take_array, take_list, take_number
  implicit none(type, external)
  private
  public :: mxg_keyed, mxg_keyed_array, mxg_rng, mxg_source

  !> Uniform values from `low` up to `high`.
  public :: mxg_uniform
  interface mxg_uniform
    module procedure uniform_1, uniform_2, uniform_3, uniform_4, uniform_5, uniform_6, uniform_7, uniform_8, &
                     uniform_9, uniform_10
  end interface

  !> Normal values with mean `loc` and standard deviation `scale`.
  public :: mxg_normal
  interface mxg_normal
    module procedure normal_1, normal_2, normal_3, normal_4, normal_5, normal_6, normal_7, normal_8, normal_9, &
                     normal_10
  end interface

  !> Exponential values with mean `scale`.
  public :: mxg_exponential
  interface mxg_exponential
    module procedure exponential_1, exponential_2, exponential_3, exponential_4, exponential_5, exponential_6
  end interface

  !> Values whose logarithm is normal.
  public :: mxg_lognormal
  interface mxg_lognormal
    module procedure lognormal_1, lognormal_2, lognormal_3, lognormal_4, lognormal_5, lognormal_6, lognormal_7, &
                     lognormal_8, lognormal_9, lognormal_10
  end interface

  !> Gamma values, whose mean is `shape` times `scale`.
  public :: mxg_gamma
  interface mxg_gamma
    module procedure gamma_1, gamma_2, gamma_3, gamma_4, gamma_5, gamma_6, gamma_7, gamma_8, gamma_9, gamma_10
  end interface

  !> Beta values from 0 to 1, whose mean is a / (a + b).
  public :: mxg_beta
  interface mxg_beta
    module procedure beta_1, beta_2, beta_3, beta_4, beta_5, beta_6, beta_7, beta_8, beta_9, beta_10
  end interface

  !> Chi-square values with `df` degrees of freedom.
  public :: mxg_chisquare
  interface mxg_chisquare
    module procedure chisquare_1, chisquare_2, chisquare_3, chisquare_4, chisquare_5, chisquare_6
  end interface

  !> Values of Student's t with `df` degrees of freedom.
  public :: mxg_standard_t
  interface mxg_standard_t
    module procedure standard_t_1, standard_t_2, standard_t_3, standard_t_4, standard_t_5, standard_t_6
  end interface

  !> Integers from `low` to `high`, all equally likely.
  public :: mxg_integers
  interface mxg_integers
    module procedure integers_1, integers_2, integers_3, integers_4, integers_5, integers_6, integers_7, integers_8, &
                     integers_9, integers_10
  end interface

  !> Poisson counts with mean `lam`.
  public :: mxg_poisson
  interface mxg_poisson
    module procedure poisson_1, poisson_2, poisson_3, poisson_4, poisson_5, poisson_6
  end interface

  !> The successes in `n` trials of chance `p`.
  public :: mxg_binomial
  interface mxg_binomial
    module procedure binomial_1, binomial_2, binomial_3, binomial_4, binomial_5, binomial_6, binomial_7, binomial_8, &
                     binomial_9, binomial_10
  end interface

  !> Indices from 1, in proportion to their weights.
  public :: mxg_weighted
  interface mxg_weighted
    module procedure weighted_1, weighted_2, weighted_3, weighted_4, weighted_5, weighted_6, weighted_7, weighted_8
  end interface

  !> Truth values that are true with chance `p`.
  public :: mxg_bernoulli
  interface mxg_bernoulli
    module procedure bernoulli_1, bernoulli_2, bernoulli_3, bernoulli_4, bernoulli_5
  end interface

  !> Cauchy values with median `loc` and half-width `scale`.
  public :: mxg_cauchy
  interface mxg_cauchy
    module procedure cauchy_1, cauchy_2, cauchy_3, cauchy_4, cauchy_5, cauchy_6, cauchy_7, cauchy_8, cauchy_9, &
                     cauchy_10
  end interface

  !> Values of Fisher's F distribution.
  public :: mxg_f
  interface mxg_f
    module procedure f_1, f_2, f_3, f_4, f_5, f_6, f_7, f_8, f_9, f_10
  end interface

  !> The trials up to the first success. A count beyond 2^63 - 1 becomes that number.
  public :: mxg_geometric
  interface mxg_geometric
    module procedure geometric_1, geometric_2, geometric_3, geometric_4, geometric_5, geometric_6
  end interface

  !> Gumbel values, the extreme values of a maximum.
  public :: mxg_gumbel
  interface mxg_gumbel
    module procedure gumbel_1, gumbel_2, gumbel_3, gumbel_4, gumbel_5, gumbel_6, gumbel_7, gumbel_8, gumbel_9, &
                     gumbel_10
  end interface

  !> The good items in a sample that is taken without replacement.
  public :: mxg_hypergeometric
  interface mxg_hypergeometric
    module procedure hypergeometric_1, hypergeometric_2, hypergeometric_3, hypergeometric_4, hypergeometric_5, &
                     hypergeometric_6, hypergeometric_7, hypergeometric_8, hypergeometric_9, hypergeometric_10, &
                     hypergeometric_11, hypergeometric_12, hypergeometric_13, hypergeometric_14
  end interface

  !> Logistic values with mean `loc`.
  public :: mxg_logistic
  interface mxg_logistic
    module procedure logistic_1, logistic_2, logistic_3, logistic_4, logistic_5, logistic_6, logistic_7, logistic_8, &
                     logistic_9, logistic_10
  end interface

  !> Counts of the logarithmic series distribution.
  public :: mxg_logseries
  interface mxg_logseries
    module procedure logseries_1, logseries_2, logseries_3, logseries_4, logseries_5, logseries_6
  end interface

  !> The failures before success number `n`, in trials of chance `p`.
  public :: mxg_negative_binomial
  interface mxg_negative_binomial
    module procedure negative_binomial_1, negative_binomial_2, negative_binomial_3, negative_binomial_4, &
                     negative_binomial_5, negative_binomial_6, negative_binomial_7, negative_binomial_8, &
                     negative_binomial_9, negative_binomial_10
  end interface

  !> Negative binomial counts, given by their mean.
  public :: mxg_gamma_poisson
  interface mxg_gamma_poisson
    module procedure gamma_poisson_1, gamma_poisson_2, gamma_poisson_3, gamma_poisson_4, gamma_poisson_5, &
                     gamma_poisson_6, gamma_poisson_7, gamma_poisson_8, gamma_poisson_9, gamma_poisson_10
  end interface

  !> Noncentral chi-square values.
  public :: mxg_noncentral_chisquare
  interface mxg_noncentral_chisquare
    module procedure noncentral_chisquare_1, noncentral_chisquare_2, noncentral_chisquare_3, noncentral_chisquare_4, &
                     noncentral_chisquare_5, noncentral_chisquare_6, noncentral_chisquare_7, noncentral_chisquare_8, &
                     noncentral_chisquare_9, noncentral_chisquare_10
  end interface

  !> Values of the noncentral F distribution.
  public :: mxg_noncentral_f
  interface mxg_noncentral_f
    module procedure noncentral_f_1, noncentral_f_2, noncentral_f_3, noncentral_f_4, noncentral_f_5, noncentral_f_6, &
                     noncentral_f_7, noncentral_f_8, noncentral_f_9, noncentral_f_10, noncentral_f_11, &
                     noncentral_f_12, noncentral_f_13, noncentral_f_14
  end interface

  !> Pareto values of the second kind, from 0 on. Add 1 for the classical form.
  public :: mxg_pareto
  interface mxg_pareto
    module procedure pareto_1, pareto_2, pareto_3, pareto_4, pareto_5, pareto_6
  end interface

  !> Values from 0 to 1 whose density is a power.
  public :: mxg_power
  interface mxg_power
    module procedure power_1, power_2, power_3, power_4, power_5, power_6
  end interface

  !> Rayleigh values: the length of a vector of two normals.
  public :: mxg_rayleigh
  interface mxg_rayleigh
    module procedure rayleigh_1, rayleigh_2, rayleigh_3, rayleigh_4, rayleigh_5, rayleigh_6
  end interface

  !> Values whose density is a triangle.
  public :: mxg_triangular
  interface mxg_triangular
    module procedure triangular_1, triangular_2, triangular_3, triangular_4, triangular_5, triangular_6, &
                     triangular_7, triangular_8, triangular_9, triangular_10, triangular_11, triangular_12, &
                     triangular_13, triangular_14
  end interface

  !> Angles from -pi to pi, of the von Mises distribution.
  public :: mxg_vonmises
  interface mxg_vonmises
    module procedure vonmises_1, vonmises_2, vonmises_3, vonmises_4, vonmises_5, vonmises_6, vonmises_7, vonmises_8, &
                     vonmises_9, vonmises_10
  end interface

  !> Wald values, also called inverse Gaussian.
  public :: mxg_wald
  interface mxg_wald
    module procedure wald_1, wald_2, wald_3, wald_4, wald_5, wald_6, wald_7, wald_8, wald_9, wald_10
  end interface

  !> Weibull values of shape `a`.
  public :: mxg_weibull
  interface mxg_weibull
    module procedure weibull_1, weibull_2, weibull_3, weibull_4, weibull_5, weibull_6, weibull_7, weibull_8, &
                     weibull_9, weibull_10
  end interface

  !> Counts of Zipf's distribution, given that they are below 2^63.
  public :: mxg_zipf
  interface mxg_zipf
    module procedure zipf_1, zipf_2, zipf_3, zipf_4, zipf_5, zipf_6
  end interface

  !> Normal values, given that they lie from `low` to `high`.
  public :: mxg_truncated_normal
  interface mxg_truncated_normal
    module procedure truncated_normal_1, truncated_normal_2, truncated_normal_3, truncated_normal_4, &
                     truncated_normal_5, truncated_normal_6, truncated_normal_7, truncated_normal_8, &
                     truncated_normal_9, truncated_normal_10, truncated_normal_11, truncated_normal_12, &
                     truncated_normal_13, truncated_normal_14, truncated_normal_15, truncated_normal_16, &
                     truncated_normal_17, truncated_normal_18
  end interface

  !> Values from a histogram.
  public :: mxg_piecewise_constant
  interface mxg_piecewise_constant
    module procedure piecewise_constant_1, piecewise_constant_2, piecewise_constant_3, piecewise_constant_4, &
                     piecewise_constant_5, piecewise_constant_6, piecewise_constant_7, piecewise_constant_8, &
                     piecewise_constant_9, piecewise_constant_10, piecewise_constant_11, piecewise_constant_12, &
                     piecewise_constant_13, piecewise_constant_14, piecewise_constant_15, piecewise_constant_16, &
                     piecewise_constant_17, piecewise_constant_18, piecewise_constant_19, piecewise_constant_20, &
                     piecewise_constant_21, piecewise_constant_22, piecewise_constant_23, piecewise_constant_24, &
                     piecewise_constant_25, piecewise_constant_26, piecewise_constant_27, piecewise_constant_28, &
                     piecewise_constant_29, piecewise_constant_30, piecewise_constant_31, piecewise_constant_32
  end interface

  !> Values whose density is a broken line.
  public :: mxg_piecewise_linear
  interface mxg_piecewise_linear
    module procedure piecewise_linear_1, piecewise_linear_2, piecewise_linear_3, piecewise_linear_4, &
                     piecewise_linear_5, piecewise_linear_6, piecewise_linear_7, piecewise_linear_8, &
                     piecewise_linear_9, piecewise_linear_10, piecewise_linear_11, piecewise_linear_12, &
                     piecewise_linear_13, piecewise_linear_14, piecewise_linear_15, piecewise_linear_16, &
                     piecewise_linear_17, piecewise_linear_18, piecewise_linear_19, piecewise_linear_20, &
                     piecewise_linear_21, piecewise_linear_22, piecewise_linear_23, piecewise_linear_24, &
                     piecewise_linear_25, piecewise_linear_26, piecewise_linear_27, piecewise_linear_28, &
                     piecewise_linear_29, piecewise_linear_30, piecewise_linear_31, piecewise_linear_32
  end interface

  !> Normal vectors with this mean and covariance.
  public :: mxg_multivariate_normal
  interface mxg_multivariate_normal
    module procedure multivariate_normal_1, multivariate_normal_2, multivariate_normal_3, multivariate_normal_4, &
                     multivariate_normal_5, multivariate_normal_6, multivariate_normal_7, multivariate_normal_8, &
                     multivariate_normal_9, multivariate_normal_10, multivariate_normal_11, multivariate_normal_12, &
                     multivariate_normal_13, multivariate_normal_14, multivariate_normal_15, multivariate_normal_16, &
                     multivariate_normal_17, multivariate_normal_18, multivariate_normal_19, multivariate_normal_20, &
                     multivariate_normal_21, multivariate_normal_22, multivariate_normal_23, multivariate_normal_24, &
                     multivariate_normal_25, multivariate_normal_26, multivariate_normal_27, multivariate_normal_28, &
                     multivariate_normal_29, multivariate_normal_30, multivariate_normal_31, multivariate_normal_32
  end interface

  !> Normal vectors from a factor of the covariance that you already have.
  public :: mxg_multivariate_normal_factor
  interface mxg_multivariate_normal_factor
    module procedure multivariate_normal_factor_1, multivariate_normal_factor_2, multivariate_normal_factor_3, &
                     multivariate_normal_factor_4, multivariate_normal_factor_5, multivariate_normal_factor_6, &
                     multivariate_normal_factor_7, multivariate_normal_factor_8, multivariate_normal_factor_9, &
                     multivariate_normal_factor_10, multivariate_normal_factor_11, multivariate_normal_factor_12, &
                     multivariate_normal_factor_13, multivariate_normal_factor_14, multivariate_normal_factor_15, &
                     multivariate_normal_factor_16, multivariate_normal_factor_17, multivariate_normal_factor_18, &
                     multivariate_normal_factor_19, multivariate_normal_factor_20, multivariate_normal_factor_21, &
                     multivariate_normal_factor_22, multivariate_normal_factor_23, multivariate_normal_factor_24, &
                     multivariate_normal_factor_25, multivariate_normal_factor_26, multivariate_normal_factor_27, &
                     multivariate_normal_factor_28, multivariate_normal_factor_29, multivariate_normal_factor_30, &
                     multivariate_normal_factor_31, multivariate_normal_factor_32
  end interface

  !> Vectors of shares that sum to 1.
  public :: mxg_dirichlet
  interface mxg_dirichlet
    module procedure dirichlet_1, dirichlet_2, dirichlet_3, dirichlet_4, dirichlet_5, dirichlet_6, dirichlet_7, &
                     dirichlet_8
  end interface

  !> How often each outcome comes in `n` trials.
  public :: mxg_multinomial
  interface mxg_multinomial
    module procedure multinomial_1, multinomial_2, multinomial_3, multinomial_4, multinomial_5, multinomial_6, &
                     multinomial_7, multinomial_8
  end interface

  !> The items of each colour in a sample that is taken without replacement.
  public :: mxg_multivariate_hypergeometric
  interface mxg_multivariate_hypergeometric
    module procedure multivariate_hypergeometric_1, multivariate_hypergeometric_2, multivariate_hypergeometric_3, &
                     multivariate_hypergeometric_4, multivariate_hypergeometric_5, multivariate_hypergeometric_6, &
                     multivariate_hypergeometric_7, multivariate_hypergeometric_8
  end interface

  !> An index from 1 for each row of a matrix of weights.
  public :: mxg_categorical
  interface mxg_categorical
    module procedure categorical_1, categorical_2, categorical_3, categorical_4, categorical_5, categorical_6, &
                     categorical_7, categorical_8
  end interface

  !> Vectors of length 1, in a uniform direction.
  public :: mxg_unit_vector
  interface mxg_unit_vector
    module procedure unit_vector_1, unit_vector_2
  end interface

  !> The numbers of `x`, in a new random order each time.
  public :: mxg_permuted
  interface mxg_permuted
    module procedure permuted_1, permuted_2, permuted_3, permuted_4, permuted_5, permuted_6, permuted_7, permuted_8
  end interface

  !> Laplace values with mean `loc`, also called double exponential.
  public :: mxg_laplace
  interface mxg_laplace
    module procedure laplace_1, laplace_2, laplace_3, laplace_4, laplace_5, laplace_6, laplace_7, laplace_8, &
                     laplace_9, laplace_10
  end interface

  !> Puts the elements of x in a random order.
  public :: mxg_shuffle
  interface mxg_shuffle
    module procedure shuffle_real64, shuffle_real32, shuffle_int64, shuffle_int32
  end interface

  !> The integers from 1 to size(x), in a random order.
  public :: mxg_permutation
  interface mxg_permutation
    module procedure permutation_int64, permutation_int32
  end interface

contains

  pure recursive subroutine fill_real64(rng, which, x, given, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer, intent(in) :: which
    real(real64), intent(inout), target :: x(..)
    type(mxg_array), intent(in), contiguous :: given(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), allocatable, target :: values(:)
    if (reads_descriptors) then
      call fill(rng, which, x, given, stat, errmsg)
      return
    end if
    allocate (values(size(x, kind=int64) + 1))
    call fill_at(rng, which, c_loc(values), &
                 0_c_int, shape(x, int64), given, stat, errmsg)
    if (present(stat)) then
      if (stat /= 0) return
    end if
    select rank (x)
    rank (0)
      x = values(1)
    rank (1)
      x = reshape(values, shape(x, int64))
    rank (2)
      x = reshape(values, shape(x, int64))
    rank (3)
      x = reshape(values, shape(x, int64))
    rank (4)
      x = reshape(values, shape(x, int64))
    rank (5)
      x = reshape(values, shape(x, int64))
    rank (6)
      x = reshape(values, shape(x, int64))
    rank (7)
      x = reshape(values, shape(x, int64))
    rank (8)
      x = reshape(values, shape(x, int64))
    rank (9)
      x = reshape(values, shape(x, int64))
    rank (10)
      x = reshape(values, shape(x, int64))
    rank (11)
      x = reshape(values, shape(x, int64))
    rank (12)
      x = reshape(values, shape(x, int64))
    rank (13)
      x = reshape(values, shape(x, int64))
    rank (14)
      x = reshape(values, shape(x, int64))
    rank (15)
      x = reshape(values, shape(x, int64))
    end select
  end subroutine fill_real64

  pure recursive subroutine fill_real32(rng, which, x, given, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer, intent(in) :: which
    real(real32), intent(inout), target :: x(..)
    type(mxg_array), intent(in), contiguous :: given(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real32), allocatable, target :: values(:)
    if (reads_descriptors) then
      call fill(rng, which, x, given, stat, errmsg)
      return
    end if
    allocate (values(size(x, kind=int64) + 1))
    call fill_at(rng, which, c_loc(values), &
                 1_c_int, shape(x, int64), given, stat, errmsg)
    if (present(stat)) then
      if (stat /= 0) return
    end if
    select rank (x)
    rank (0)
      x = values(1)
    rank (1)
      x = reshape(values, shape(x, int64))
    rank (2)
      x = reshape(values, shape(x, int64))
    rank (3)
      x = reshape(values, shape(x, int64))
    rank (4)
      x = reshape(values, shape(x, int64))
    rank (5)
      x = reshape(values, shape(x, int64))
    rank (6)
      x = reshape(values, shape(x, int64))
    rank (7)
      x = reshape(values, shape(x, int64))
    rank (8)
      x = reshape(values, shape(x, int64))
    rank (9)
      x = reshape(values, shape(x, int64))
    rank (10)
      x = reshape(values, shape(x, int64))
    rank (11)
      x = reshape(values, shape(x, int64))
    rank (12)
      x = reshape(values, shape(x, int64))
    rank (13)
      x = reshape(values, shape(x, int64))
    rank (14)
      x = reshape(values, shape(x, int64))
    rank (15)
      x = reshape(values, shape(x, int64))
    end select
  end subroutine fill_real32

  pure recursive subroutine fill_int64(rng, which, x, given, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer, intent(in) :: which
    integer(int64), intent(inout), target :: x(..)
    type(mxg_array), intent(in), contiguous :: given(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable, target :: values(:)
    if (reads_descriptors) then
      call fill(rng, which, x, given, stat, errmsg)
      return
    end if
    allocate (values(size(x, kind=int64) + 1))
    call fill_at(rng, which, c_loc(values), &
                 2_c_int, shape(x, int64), given, stat, errmsg)
    if (present(stat)) then
      if (stat /= 0) return
    end if
    select rank (x)
    rank (0)
      x = values(1)
    rank (1)
      x = reshape(values, shape(x, int64))
    rank (2)
      x = reshape(values, shape(x, int64))
    rank (3)
      x = reshape(values, shape(x, int64))
    rank (4)
      x = reshape(values, shape(x, int64))
    rank (5)
      x = reshape(values, shape(x, int64))
    rank (6)
      x = reshape(values, shape(x, int64))
    rank (7)
      x = reshape(values, shape(x, int64))
    rank (8)
      x = reshape(values, shape(x, int64))
    rank (9)
      x = reshape(values, shape(x, int64))
    rank (10)
      x = reshape(values, shape(x, int64))
    rank (11)
      x = reshape(values, shape(x, int64))
    rank (12)
      x = reshape(values, shape(x, int64))
    rank (13)
      x = reshape(values, shape(x, int64))
    rank (14)
      x = reshape(values, shape(x, int64))
    rank (15)
      x = reshape(values, shape(x, int64))
    end select
  end subroutine fill_int64

  pure recursive subroutine fill_int32(rng, which, x, given, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer, intent(in) :: which
    integer(int32), intent(inout), target :: x(..)
    type(mxg_array), intent(in), contiguous :: given(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int32), allocatable, target :: values(:)
    if (reads_descriptors) then
      call fill(rng, which, x, given, stat, errmsg)
      return
    end if
    allocate (values(size(x, kind=int64) + 1))
    call fill_at(rng, which, c_loc(values), &
                 3_c_int, shape(x, int64), given, stat, errmsg)
    if (present(stat)) then
      if (stat /= 0) return
    end if
    select rank (x)
    rank (0)
      x = values(1)
    rank (1)
      x = reshape(values, shape(x, int64))
    rank (2)
      x = reshape(values, shape(x, int64))
    rank (3)
      x = reshape(values, shape(x, int64))
    rank (4)
      x = reshape(values, shape(x, int64))
    rank (5)
      x = reshape(values, shape(x, int64))
    rank (6)
      x = reshape(values, shape(x, int64))
    rank (7)
      x = reshape(values, shape(x, int64))
    rank (8)
      x = reshape(values, shape(x, int64))
    rank (9)
      x = reshape(values, shape(x, int64))
    rank (10)
      x = reshape(values, shape(x, int64))
    rank (11)
      x = reshape(values, shape(x, int64))
    rank (12)
      x = reshape(values, shape(x, int64))
    rank (13)
      x = reshape(values, shape(x, int64))
    rank (14)
      x = reshape(values, shape(x, int64))
    rank (15)
      x = reshape(values, shape(x, int64))
    end select
  end subroutine fill_int32

  pure recursive subroutine fill_logical(rng, which, x, given, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer, intent(in) :: which
    logical, intent(inout), target :: x(..)
    type(mxg_array), intent(in), contiguous :: given(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    logical, allocatable, target :: values(:)
    if (reads_descriptors) then
      call fill(rng, which, x, given, stat, errmsg)
      return
    end if
    allocate (values(size(x, kind=int64) + 1))
    call fill_at(rng, which, c_loc(values), &
                 merge(5_c_int, 4_c_int, storage_size(x) == 32), shape(x, int64), given, stat, errmsg)
    if (present(stat)) then
      if (stat /= 0) return
    end if
    select rank (x)
    rank (0)
      x = values(1)
    rank (1)
      x = reshape(values, shape(x, int64))
    rank (2)
      x = reshape(values, shape(x, int64))
    rank (3)
      x = reshape(values, shape(x, int64))
    rank (4)
      x = reshape(values, shape(x, int64))
    rank (5)
      x = reshape(values, shape(x, int64))
    rank (6)
      x = reshape(values, shape(x, int64))
    rank (7)
      x = reshape(values, shape(x, int64))
    rank (8)
      x = reshape(values, shape(x, int64))
    rank (9)
      x = reshape(values, shape(x, int64))
    rank (10)
      x = reshape(values, shape(x, int64))
    rank (11)
      x = reshape(values, shape(x, int64))
    rank (12)
      x = reshape(values, shape(x, int64))
    rank (13)
      x = reshape(values, shape(x, int64))
    rank (14)
      x = reshape(values, shape(x, int64))
    rank (15)
      x = reshape(values, shape(x, int64))
    end select
  end subroutine fill_logical

  pure recursive subroutine uniform_1(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in), optional :: low
    class(*), intent(in), optional :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), low, 0.0_real64)
    call take_number(given(2), high, 1.0_real64)
    call fill_real64(rng, 0, x, given, stat, errmsg)
  end subroutine uniform_1

  pure recursive subroutine uniform_2(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in), optional :: low
    class(*), intent(in), optional :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), low, 0.0_real64)
    call take_number(given(2), high, 1.0_real64)
    call fill_real32(rng, 0, x, given, stat, errmsg)
  end subroutine uniform_2

  pure recursive subroutine uniform_3(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: low(:)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), low)
    call take_array(given(2), high, 1.0_real64)
    call fill(rng, 0, x, given, stat, errmsg)
  end subroutine uniform_3

  pure recursive subroutine uniform_4(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: low(:, :)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), low)
    call take_array(given(2), high, 1.0_real64)
    call fill(rng, 0, x, given, stat, errmsg)
  end subroutine uniform_4

  pure recursive subroutine uniform_5(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: low(:, :, :)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), low)
    call take_array(given(2), high, 1.0_real64)
    call fill(rng, 0, x, given, stat, errmsg)
  end subroutine uniform_5

  pure recursive subroutine uniform_6(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: low(:, :, :, :)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), low)
    call take_array(given(2), high, 1.0_real64)
    call fill(rng, 0, x, given, stat, errmsg)
  end subroutine uniform_6

  pure recursive subroutine uniform_7(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: low
    type(*), intent(in), target :: high(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), low, 0.0_real64)
    call take_array(given(2), high)
    call fill(rng, 0, x, given, stat, errmsg)
  end subroutine uniform_7

  pure recursive subroutine uniform_8(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: low
    type(*), intent(in), target :: high(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), low, 0.0_real64)
    call take_array(given(2), high)
    call fill(rng, 0, x, given, stat, errmsg)
  end subroutine uniform_8

  pure recursive subroutine uniform_9(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: low
    type(*), intent(in), target :: high(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), low, 0.0_real64)
    call take_array(given(2), high)
    call fill(rng, 0, x, given, stat, errmsg)
  end subroutine uniform_9

  pure recursive subroutine uniform_10(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: low
    type(*), intent(in), target :: high(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), low, 0.0_real64)
    call take_array(given(2), high)
    call fill(rng, 0, x, given, stat, errmsg)
  end subroutine uniform_10

  pure recursive subroutine normal_1(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real64(rng, 1, x, given, stat, errmsg)
  end subroutine normal_1

  pure recursive subroutine normal_2(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real32(rng, 1, x, given, stat, errmsg)
  end subroutine normal_2

  pure recursive subroutine normal_3(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 1, x, given, stat, errmsg)
  end subroutine normal_3

  pure recursive subroutine normal_4(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 1, x, given, stat, errmsg)
  end subroutine normal_4

  pure recursive subroutine normal_5(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 1, x, given, stat, errmsg)
  end subroutine normal_5

  pure recursive subroutine normal_6(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 1, x, given, stat, errmsg)
  end subroutine normal_6

  pure recursive subroutine normal_7(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 1, x, given, stat, errmsg)
  end subroutine normal_7

  pure recursive subroutine normal_8(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 1, x, given, stat, errmsg)
  end subroutine normal_8

  pure recursive subroutine normal_9(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 1, x, given, stat, errmsg)
  end subroutine normal_9

  pure recursive subroutine normal_10(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 1, x, given, stat, errmsg)
  end subroutine normal_10

  pure recursive subroutine exponential_1(rng, x, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), scale, 1.0_real64)
    call fill_real64(rng, 2, x, given, stat, errmsg)
  end subroutine exponential_1

  pure recursive subroutine exponential_2(rng, x, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), scale, 1.0_real64)
    call fill_real32(rng, 2, x, given, stat, errmsg)
  end subroutine exponential_2

  pure recursive subroutine exponential_3(rng, x, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: scale(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), scale)
    call fill(rng, 2, x, given, stat, errmsg)
  end subroutine exponential_3

  pure recursive subroutine exponential_4(rng, x, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: scale(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), scale)
    call fill(rng, 2, x, given, stat, errmsg)
  end subroutine exponential_4

  pure recursive subroutine exponential_5(rng, x, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: scale(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), scale)
    call fill(rng, 2, x, given, stat, errmsg)
  end subroutine exponential_5

  pure recursive subroutine exponential_6(rng, x, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: scale(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), scale)
    call fill(rng, 2, x, given, stat, errmsg)
  end subroutine exponential_6

  pure recursive subroutine lognormal_1(rng, x, mean, sigma, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in), optional :: mean
    class(*), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mean, 0.0_real64)
    call take_number(given(2), sigma, 1.0_real64)
    call fill_real64(rng, 3, x, given, stat, errmsg)
  end subroutine lognormal_1

  pure recursive subroutine lognormal_2(rng, x, mean, sigma, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in), optional :: mean
    class(*), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mean, 0.0_real64)
    call take_number(given(2), sigma, 1.0_real64)
    call fill_real32(rng, 3, x, given, stat, errmsg)
  end subroutine lognormal_2

  pure recursive subroutine lognormal_3(rng, x, mean, sigma, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: mean(:)
    type(*), intent(in), target, optional :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), mean)
    call take_array(given(2), sigma, 1.0_real64)
    call fill(rng, 3, x, given, stat, errmsg)
  end subroutine lognormal_3

  pure recursive subroutine lognormal_4(rng, x, mean, sigma, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: mean(:, :)
    type(*), intent(in), target, optional :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), mean)
    call take_array(given(2), sigma, 1.0_real64)
    call fill(rng, 3, x, given, stat, errmsg)
  end subroutine lognormal_4

  pure recursive subroutine lognormal_5(rng, x, mean, sigma, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: mean(:, :, :)
    type(*), intent(in), target, optional :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), mean)
    call take_array(given(2), sigma, 1.0_real64)
    call fill(rng, 3, x, given, stat, errmsg)
  end subroutine lognormal_5

  pure recursive subroutine lognormal_6(rng, x, mean, sigma, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: mean(:, :, :, :)
    type(*), intent(in), target, optional :: sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), mean)
    call take_array(given(2), sigma, 1.0_real64)
    call fill(rng, 3, x, given, stat, errmsg)
  end subroutine lognormal_6

  pure recursive subroutine lognormal_7(rng, x, mean, sigma, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: mean
    type(*), intent(in), target :: sigma(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mean, 0.0_real64)
    call take_array(given(2), sigma)
    call fill(rng, 3, x, given, stat, errmsg)
  end subroutine lognormal_7

  pure recursive subroutine lognormal_8(rng, x, mean, sigma, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: mean
    type(*), intent(in), target :: sigma(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mean, 0.0_real64)
    call take_array(given(2), sigma)
    call fill(rng, 3, x, given, stat, errmsg)
  end subroutine lognormal_8

  pure recursive subroutine lognormal_9(rng, x, mean, sigma, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: mean
    type(*), intent(in), target :: sigma(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mean, 0.0_real64)
    call take_array(given(2), sigma)
    call fill(rng, 3, x, given, stat, errmsg)
  end subroutine lognormal_9

  pure recursive subroutine lognormal_10(rng, x, mean, sigma, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: mean
    type(*), intent(in), target :: sigma(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mean, 0.0_real64)
    call take_array(given(2), sigma)
    call fill(rng, 3, x, given, stat, errmsg)
  end subroutine lognormal_10

  pure recursive subroutine gamma_1(rng, x, shape, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: shape
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), shape)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real64(rng, 4, x, given, stat, errmsg)
  end subroutine gamma_1

  pure recursive subroutine gamma_2(rng, x, shape, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: shape
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), shape)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real32(rng, 4, x, given, stat, errmsg)
  end subroutine gamma_2

  pure recursive subroutine gamma_3(rng, x, shape, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: shape(:)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), shape)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 4, x, given, stat, errmsg)
  end subroutine gamma_3

  pure recursive subroutine gamma_4(rng, x, shape, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: shape(:, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), shape)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 4, x, given, stat, errmsg)
  end subroutine gamma_4

  pure recursive subroutine gamma_5(rng, x, shape, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: shape(:, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), shape)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 4, x, given, stat, errmsg)
  end subroutine gamma_5

  pure recursive subroutine gamma_6(rng, x, shape, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: shape(:, :, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), shape)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 4, x, given, stat, errmsg)
  end subroutine gamma_6

  pure recursive subroutine gamma_7(rng, x, shape, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: shape
    type(*), intent(in), target :: scale(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), shape)
    call take_array(given(2), scale)
    call fill(rng, 4, x, given, stat, errmsg)
  end subroutine gamma_7

  pure recursive subroutine gamma_8(rng, x, shape, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: shape
    type(*), intent(in), target :: scale(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), shape)
    call take_array(given(2), scale)
    call fill(rng, 4, x, given, stat, errmsg)
  end subroutine gamma_8

  pure recursive subroutine gamma_9(rng, x, shape, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: shape
    type(*), intent(in), target :: scale(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), shape)
    call take_array(given(2), scale)
    call fill(rng, 4, x, given, stat, errmsg)
  end subroutine gamma_9

  pure recursive subroutine gamma_10(rng, x, shape, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: shape
    type(*), intent(in), target :: scale(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), shape)
    call take_array(given(2), scale)
    call fill(rng, 4, x, given, stat, errmsg)
  end subroutine gamma_10

  pure recursive subroutine beta_1(rng, x, a, b, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), a)
    call take_number(given(2), b)
    call fill_real64(rng, 5, x, given, stat, errmsg)
  end subroutine beta_1

  pure recursive subroutine beta_2(rng, x, a, b, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), a)
    call take_number(given(2), b)
    call fill_real32(rng, 5, x, given, stat, errmsg)
  end subroutine beta_2

  pure recursive subroutine beta_3(rng, x, a, b, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:)
    type(*), intent(in), target :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), a)
    call take_array(given(2), b)
    call fill(rng, 5, x, given, stat, errmsg)
  end subroutine beta_3

  pure recursive subroutine beta_4(rng, x, a, b, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :)
    type(*), intent(in), target :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), a)
    call take_array(given(2), b)
    call fill(rng, 5, x, given, stat, errmsg)
  end subroutine beta_4

  pure recursive subroutine beta_5(rng, x, a, b, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :, :)
    type(*), intent(in), target :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), a)
    call take_array(given(2), b)
    call fill(rng, 5, x, given, stat, errmsg)
  end subroutine beta_5

  pure recursive subroutine beta_6(rng, x, a, b, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :, :, :)
    type(*), intent(in), target :: b(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), a)
    call take_array(given(2), b)
    call fill(rng, 5, x, given, stat, errmsg)
  end subroutine beta_6

  pure recursive subroutine beta_7(rng, x, a, b, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    type(*), intent(in), target :: b(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), a)
    call take_array(given(2), b)
    call fill(rng, 5, x, given, stat, errmsg)
  end subroutine beta_7

  pure recursive subroutine beta_8(rng, x, a, b, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    type(*), intent(in), target :: b(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), a)
    call take_array(given(2), b)
    call fill(rng, 5, x, given, stat, errmsg)
  end subroutine beta_8

  pure recursive subroutine beta_9(rng, x, a, b, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    type(*), intent(in), target :: b(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), a)
    call take_array(given(2), b)
    call fill(rng, 5, x, given, stat, errmsg)
  end subroutine beta_9

  pure recursive subroutine beta_10(rng, x, a, b, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    type(*), intent(in), target :: b(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), a)
    call take_array(given(2), b)
    call fill(rng, 5, x, given, stat, errmsg)
  end subroutine beta_10

  pure recursive subroutine chisquare_1(rng, x, df, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), df)
    call fill_real64(rng, 6, x, given, stat, errmsg)
  end subroutine chisquare_1

  pure recursive subroutine chisquare_2(rng, x, df, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), df)
    call fill_real32(rng, 6, x, given, stat, errmsg)
  end subroutine chisquare_2

  pure recursive subroutine chisquare_3(rng, x, df, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: df(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), df)
    call fill(rng, 6, x, given, stat, errmsg)
  end subroutine chisquare_3

  pure recursive subroutine chisquare_4(rng, x, df, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: df(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), df)
    call fill(rng, 6, x, given, stat, errmsg)
  end subroutine chisquare_4

  pure recursive subroutine chisquare_5(rng, x, df, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: df(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), df)
    call fill(rng, 6, x, given, stat, errmsg)
  end subroutine chisquare_5

  pure recursive subroutine chisquare_6(rng, x, df, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: df(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), df)
    call fill(rng, 6, x, given, stat, errmsg)
  end subroutine chisquare_6

  pure recursive subroutine standard_t_1(rng, x, df, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), df)
    call fill_real64(rng, 7, x, given, stat, errmsg)
  end subroutine standard_t_1

  pure recursive subroutine standard_t_2(rng, x, df, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), df)
    call fill_real32(rng, 7, x, given, stat, errmsg)
  end subroutine standard_t_2

  pure recursive subroutine standard_t_3(rng, x, df, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: df(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), df)
    call fill(rng, 7, x, given, stat, errmsg)
  end subroutine standard_t_3

  pure recursive subroutine standard_t_4(rng, x, df, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: df(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), df)
    call fill(rng, 7, x, given, stat, errmsg)
  end subroutine standard_t_4

  pure recursive subroutine standard_t_5(rng, x, df, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: df(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), df)
    call fill(rng, 7, x, given, stat, errmsg)
  end subroutine standard_t_5

  pure recursive subroutine standard_t_6(rng, x, df, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: df(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), df)
    call fill(rng, 7, x, given, stat, errmsg)
  end subroutine standard_t_6

  pure recursive subroutine integers_1(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    class(*), intent(in) :: low
    class(*), intent(in) :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), low)
    call take_number(given(2), high)
    call fill_int64(rng, 8, x, given, stat, errmsg)
  end subroutine integers_1

  pure recursive subroutine integers_2(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    class(*), intent(in) :: low
    class(*), intent(in) :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), low)
    call take_number(given(2), high)
    call fill_int32(rng, 8, x, given, stat, errmsg)
  end subroutine integers_2

  pure recursive subroutine integers_3(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: low(:)
    type(*), intent(in), target :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), low)
    call take_array(given(2), high)
    call fill(rng, 8, x, given, stat, errmsg)
  end subroutine integers_3

  pure recursive subroutine integers_4(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: low(:, :)
    type(*), intent(in), target :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), low)
    call take_array(given(2), high)
    call fill(rng, 8, x, given, stat, errmsg)
  end subroutine integers_4

  pure recursive subroutine integers_5(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: low(:, :, :)
    type(*), intent(in), target :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), low)
    call take_array(given(2), high)
    call fill(rng, 8, x, given, stat, errmsg)
  end subroutine integers_5

  pure recursive subroutine integers_6(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: low(:, :, :, :)
    type(*), intent(in), target :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), low)
    call take_array(given(2), high)
    call fill(rng, 8, x, given, stat, errmsg)
  end subroutine integers_6

  pure recursive subroutine integers_7(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: low
    type(*), intent(in), target :: high(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), low)
    call take_array(given(2), high)
    call fill(rng, 8, x, given, stat, errmsg)
  end subroutine integers_7

  pure recursive subroutine integers_8(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: low
    type(*), intent(in), target :: high(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), low)
    call take_array(given(2), high)
    call fill(rng, 8, x, given, stat, errmsg)
  end subroutine integers_8

  pure recursive subroutine integers_9(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: low
    type(*), intent(in), target :: high(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), low)
    call take_array(given(2), high)
    call fill(rng, 8, x, given, stat, errmsg)
  end subroutine integers_9

  pure recursive subroutine integers_10(rng, x, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: low
    type(*), intent(in), target :: high(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), low)
    call take_array(given(2), high)
    call fill(rng, 8, x, given, stat, errmsg)
  end subroutine integers_10

  pure recursive subroutine poisson_1(rng, x, lam, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    class(*), intent(in), optional :: lam
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), lam, 1.0_real64)
    call fill_int64(rng, 9, x, given, stat, errmsg)
  end subroutine poisson_1

  pure recursive subroutine poisson_2(rng, x, lam, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    class(*), intent(in), optional :: lam
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), lam, 1.0_real64)
    call fill_int32(rng, 9, x, given, stat, errmsg)
  end subroutine poisson_2

  pure recursive subroutine poisson_3(rng, x, lam, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: lam(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), lam)
    call fill(rng, 9, x, given, stat, errmsg)
  end subroutine poisson_3

  pure recursive subroutine poisson_4(rng, x, lam, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: lam(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), lam)
    call fill(rng, 9, x, given, stat, errmsg)
  end subroutine poisson_4

  pure recursive subroutine poisson_5(rng, x, lam, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: lam(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), lam)
    call fill(rng, 9, x, given, stat, errmsg)
  end subroutine poisson_5

  pure recursive subroutine poisson_6(rng, x, lam, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: lam(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), lam)
    call fill(rng, 9, x, given, stat, errmsg)
  end subroutine poisson_6

  pure recursive subroutine binomial_1(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_number(given(2), p)
    call fill_int64(rng, 10, x, given, stat, errmsg)
  end subroutine binomial_1

  pure recursive subroutine binomial_2(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_number(given(2), p)
    call fill_int32(rng, 10, x, given, stat, errmsg)
  end subroutine binomial_2

  pure recursive subroutine binomial_3(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: n(:)
    type(*), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 10, x, given, stat, errmsg)
  end subroutine binomial_3

  pure recursive subroutine binomial_4(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: n(:, :)
    type(*), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 10, x, given, stat, errmsg)
  end subroutine binomial_4

  pure recursive subroutine binomial_5(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: n(:, :, :)
    type(*), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 10, x, given, stat, errmsg)
  end subroutine binomial_5

  pure recursive subroutine binomial_6(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: n(:, :, :, :)
    type(*), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 10, x, given, stat, errmsg)
  end subroutine binomial_6

  pure recursive subroutine binomial_7(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    type(*), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 10, x, given, stat, errmsg)
  end subroutine binomial_7

  pure recursive subroutine binomial_8(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    type(*), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 10, x, given, stat, errmsg)
  end subroutine binomial_8

  pure recursive subroutine binomial_9(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    type(*), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 10, x, given, stat, errmsg)
  end subroutine binomial_9

  pure recursive subroutine binomial_10(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    type(*), intent(in), target :: p(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 10, x, given, stat, errmsg)
  end subroutine binomial_10

  pure recursive subroutine weighted_1(rng, x, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (weights_copy, source=weights)
    call take_list(given(1), weights_copy, 0_c_int, shape(weights, int64))
    call fill_int64(rng, 11, x, given, stat, errmsg)
  end subroutine weighted_1

  pure recursive subroutine weighted_2(rng, x, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (weights_copy, source=weights)
    call take_list(given(1), weights_copy, 1_c_int, shape(weights, int64))
    call fill_int64(rng, 11, x, given, stat, errmsg)
  end subroutine weighted_2

  pure recursive subroutine weighted_3(rng, x, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (weights_copy, source=weights)
    call take_list(given(1), weights_copy, 2_c_int, shape(weights, int64))
    call fill_int64(rng, 11, x, given, stat, errmsg)
  end subroutine weighted_3

  pure recursive subroutine weighted_4(rng, x, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (weights_copy, source=weights)
    call take_list(given(1), weights_copy, 3_c_int, shape(weights, int64))
    call fill_int64(rng, 11, x, given, stat, errmsg)
  end subroutine weighted_4

  pure recursive subroutine weighted_5(rng, x, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (weights_copy, source=weights)
    call take_list(given(1), weights_copy, 0_c_int, shape(weights, int64))
    call fill_int32(rng, 11, x, given, stat, errmsg)
  end subroutine weighted_5

  pure recursive subroutine weighted_6(rng, x, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (weights_copy, source=weights)
    call take_list(given(1), weights_copy, 1_c_int, shape(weights, int64))
    call fill_int32(rng, 11, x, given, stat, errmsg)
  end subroutine weighted_6

  pure recursive subroutine weighted_7(rng, x, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (weights_copy, source=weights)
    call take_list(given(1), weights_copy, 2_c_int, shape(weights, int64))
    call fill_int32(rng, 11, x, given, stat, errmsg)
  end subroutine weighted_7

  pure recursive subroutine weighted_8(rng, x, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (weights_copy, source=weights)
    call take_list(given(1), weights_copy, 3_c_int, shape(weights, int64))
    call fill_int32(rng, 11, x, given, stat, errmsg)
  end subroutine weighted_8

  pure recursive subroutine bernoulli_1(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    logical, intent(inout), target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), p, 0.5_real64)
    call fill_logical(rng, 12, x, given, stat, errmsg)
  end subroutine bernoulli_1

  pure recursive subroutine bernoulli_2(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), p)
    call fill(rng, 12, x, given, stat, errmsg)
  end subroutine bernoulli_2

  pure recursive subroutine bernoulli_3(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), p)
    call fill(rng, 12, x, given, stat, errmsg)
  end subroutine bernoulli_3

  pure recursive subroutine bernoulli_4(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), p)
    call fill(rng, 12, x, given, stat, errmsg)
  end subroutine bernoulli_4

  pure recursive subroutine bernoulli_5(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: p(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), p)
    call fill(rng, 12, x, given, stat, errmsg)
  end subroutine bernoulli_5

  pure recursive subroutine cauchy_1(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real64(rng, 13, x, given, stat, errmsg)
  end subroutine cauchy_1

  pure recursive subroutine cauchy_2(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real32(rng, 13, x, given, stat, errmsg)
  end subroutine cauchy_2

  pure recursive subroutine cauchy_3(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 13, x, given, stat, errmsg)
  end subroutine cauchy_3

  pure recursive subroutine cauchy_4(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 13, x, given, stat, errmsg)
  end subroutine cauchy_4

  pure recursive subroutine cauchy_5(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 13, x, given, stat, errmsg)
  end subroutine cauchy_5

  pure recursive subroutine cauchy_6(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 13, x, given, stat, errmsg)
  end subroutine cauchy_6

  pure recursive subroutine cauchy_7(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 13, x, given, stat, errmsg)
  end subroutine cauchy_7

  pure recursive subroutine cauchy_8(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 13, x, given, stat, errmsg)
  end subroutine cauchy_8

  pure recursive subroutine cauchy_9(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 13, x, given, stat, errmsg)
  end subroutine cauchy_9

  pure recursive subroutine cauchy_10(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 13, x, given, stat, errmsg)
  end subroutine cauchy_10

  pure recursive subroutine f_1(rng, x, dfnum, dfden, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    class(*), intent(in) :: dfden
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), dfnum)
    call take_number(given(2), dfden)
    call fill_real64(rng, 14, x, given, stat, errmsg)
  end subroutine f_1

  pure recursive subroutine f_2(rng, x, dfnum, dfden, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    class(*), intent(in) :: dfden
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), dfnum)
    call take_number(given(2), dfden)
    call fill_real32(rng, 14, x, given, stat, errmsg)
  end subroutine f_2

  pure recursive subroutine f_3(rng, x, dfnum, dfden, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: dfnum(:)
    type(*), intent(in), target :: dfden(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), dfnum)
    call take_array(given(2), dfden)
    call fill(rng, 14, x, given, stat, errmsg)
  end subroutine f_3

  pure recursive subroutine f_4(rng, x, dfnum, dfden, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: dfnum(:, :)
    type(*), intent(in), target :: dfden(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), dfnum)
    call take_array(given(2), dfden)
    call fill(rng, 14, x, given, stat, errmsg)
  end subroutine f_4

  pure recursive subroutine f_5(rng, x, dfnum, dfden, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: dfnum(:, :, :)
    type(*), intent(in), target :: dfden(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), dfnum)
    call take_array(given(2), dfden)
    call fill(rng, 14, x, given, stat, errmsg)
  end subroutine f_5

  pure recursive subroutine f_6(rng, x, dfnum, dfden, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: dfnum(:, :, :, :)
    type(*), intent(in), target :: dfden(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), dfnum)
    call take_array(given(2), dfden)
    call fill(rng, 14, x, given, stat, errmsg)
  end subroutine f_6

  pure recursive subroutine f_7(rng, x, dfnum, dfden, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    type(*), intent(in), target :: dfden(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), dfnum)
    call take_array(given(2), dfden)
    call fill(rng, 14, x, given, stat, errmsg)
  end subroutine f_7

  pure recursive subroutine f_8(rng, x, dfnum, dfden, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    type(*), intent(in), target :: dfden(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), dfnum)
    call take_array(given(2), dfden)
    call fill(rng, 14, x, given, stat, errmsg)
  end subroutine f_8

  pure recursive subroutine f_9(rng, x, dfnum, dfden, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    type(*), intent(in), target :: dfden(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), dfnum)
    call take_array(given(2), dfden)
    call fill(rng, 14, x, given, stat, errmsg)
  end subroutine f_9

  pure recursive subroutine f_10(rng, x, dfnum, dfden, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    type(*), intent(in), target :: dfden(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), dfnum)
    call take_array(given(2), dfden)
    call fill(rng, 14, x, given, stat, errmsg)
  end subroutine f_10

  pure recursive subroutine geometric_1(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), p)
    call fill_int64(rng, 15, x, given, stat, errmsg)
  end subroutine geometric_1

  pure recursive subroutine geometric_2(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), p)
    call fill_int32(rng, 15, x, given, stat, errmsg)
  end subroutine geometric_2

  pure recursive subroutine geometric_3(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), p)
    call fill(rng, 15, x, given, stat, errmsg)
  end subroutine geometric_3

  pure recursive subroutine geometric_4(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), p)
    call fill(rng, 15, x, given, stat, errmsg)
  end subroutine geometric_4

  pure recursive subroutine geometric_5(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), p)
    call fill(rng, 15, x, given, stat, errmsg)
  end subroutine geometric_5

  pure recursive subroutine geometric_6(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: p(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), p)
    call fill(rng, 15, x, given, stat, errmsg)
  end subroutine geometric_6

  pure recursive subroutine gumbel_1(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real64(rng, 16, x, given, stat, errmsg)
  end subroutine gumbel_1

  pure recursive subroutine gumbel_2(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real32(rng, 16, x, given, stat, errmsg)
  end subroutine gumbel_2

  pure recursive subroutine gumbel_3(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 16, x, given, stat, errmsg)
  end subroutine gumbel_3

  pure recursive subroutine gumbel_4(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 16, x, given, stat, errmsg)
  end subroutine gumbel_4

  pure recursive subroutine gumbel_5(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 16, x, given, stat, errmsg)
  end subroutine gumbel_5

  pure recursive subroutine gumbel_6(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 16, x, given, stat, errmsg)
  end subroutine gumbel_6

  pure recursive subroutine gumbel_7(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 16, x, given, stat, errmsg)
  end subroutine gumbel_7

  pure recursive subroutine gumbel_8(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 16, x, given, stat, errmsg)
  end subroutine gumbel_8

  pure recursive subroutine gumbel_9(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 16, x, given, stat, errmsg)
  end subroutine gumbel_9

  pure recursive subroutine gumbel_10(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 16, x, given, stat, errmsg)
  end subroutine gumbel_10

  pure recursive subroutine hypergeometric_1(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    class(*), intent(in) :: ngood
    class(*), intent(in) :: nbad
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), ngood)
    call take_number(given(2), nbad)
    call take_number(given(3), nsample)
    call fill_int64(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_1

  pure recursive subroutine hypergeometric_2(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    class(*), intent(in) :: ngood
    class(*), intent(in) :: nbad
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), ngood)
    call take_number(given(2), nbad)
    call take_number(given(3), nsample)
    call fill_int32(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_2

  pure recursive subroutine hypergeometric_3(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: ngood(:)
    type(*), intent(in), target :: nbad(..)
    type(*), intent(in), target :: nsample(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_array(given(1), ngood)
    call take_array(given(2), nbad)
    call take_array(given(3), nsample)
    call fill(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_3

  pure recursive subroutine hypergeometric_4(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: ngood(:, :)
    type(*), intent(in), target :: nbad(..)
    type(*), intent(in), target :: nsample(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_array(given(1), ngood)
    call take_array(given(2), nbad)
    call take_array(given(3), nsample)
    call fill(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_4

  pure recursive subroutine hypergeometric_5(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: ngood(:, :, :)
    type(*), intent(in), target :: nbad(..)
    type(*), intent(in), target :: nsample(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_array(given(1), ngood)
    call take_array(given(2), nbad)
    call take_array(given(3), nsample)
    call fill(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_5

  pure recursive subroutine hypergeometric_6(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: ngood(:, :, :, :)
    type(*), intent(in), target :: nbad(..)
    type(*), intent(in), target :: nsample(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_array(given(1), ngood)
    call take_array(given(2), nbad)
    call take_array(given(3), nsample)
    call fill(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_6

  pure recursive subroutine hypergeometric_7(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: ngood
    type(*), intent(in), target :: nbad(:)
    type(*), intent(in), target :: nsample(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), ngood)
    call take_array(given(2), nbad)
    call take_array(given(3), nsample)
    call fill(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_7

  pure recursive subroutine hypergeometric_8(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: ngood
    type(*), intent(in), target :: nbad(:, :)
    type(*), intent(in), target :: nsample(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), ngood)
    call take_array(given(2), nbad)
    call take_array(given(3), nsample)
    call fill(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_8

  pure recursive subroutine hypergeometric_9(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: ngood
    type(*), intent(in), target :: nbad(:, :, :)
    type(*), intent(in), target :: nsample(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), ngood)
    call take_array(given(2), nbad)
    call take_array(given(3), nsample)
    call fill(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_9

  pure recursive subroutine hypergeometric_10(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: ngood
    type(*), intent(in), target :: nbad(:, :, :, :)
    type(*), intent(in), target :: nsample(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), ngood)
    call take_array(given(2), nbad)
    call take_array(given(3), nsample)
    call fill(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_10

  pure recursive subroutine hypergeometric_11(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: ngood
    class(*), intent(in) :: nbad
    type(*), intent(in), target :: nsample(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), ngood)
    call take_number(given(2), nbad)
    call take_array(given(3), nsample)
    call fill(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_11

  pure recursive subroutine hypergeometric_12(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: ngood
    class(*), intent(in) :: nbad
    type(*), intent(in), target :: nsample(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), ngood)
    call take_number(given(2), nbad)
    call take_array(given(3), nsample)
    call fill(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_12

  pure recursive subroutine hypergeometric_13(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: ngood
    class(*), intent(in) :: nbad
    type(*), intent(in), target :: nsample(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), ngood)
    call take_number(given(2), nbad)
    call take_array(given(3), nsample)
    call fill(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_13

  pure recursive subroutine hypergeometric_14(rng, x, ngood, nbad, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: ngood
    class(*), intent(in) :: nbad
    type(*), intent(in), target :: nsample(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), ngood)
    call take_number(given(2), nbad)
    call take_array(given(3), nsample)
    call fill(rng, 17, x, given, stat, errmsg)
  end subroutine hypergeometric_14

  pure recursive subroutine logistic_1(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real64(rng, 18, x, given, stat, errmsg)
  end subroutine logistic_1

  pure recursive subroutine logistic_2(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real32(rng, 18, x, given, stat, errmsg)
  end subroutine logistic_2

  pure recursive subroutine logistic_3(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 18, x, given, stat, errmsg)
  end subroutine logistic_3

  pure recursive subroutine logistic_4(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 18, x, given, stat, errmsg)
  end subroutine logistic_4

  pure recursive subroutine logistic_5(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 18, x, given, stat, errmsg)
  end subroutine logistic_5

  pure recursive subroutine logistic_6(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 18, x, given, stat, errmsg)
  end subroutine logistic_6

  pure recursive subroutine logistic_7(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 18, x, given, stat, errmsg)
  end subroutine logistic_7

  pure recursive subroutine logistic_8(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 18, x, given, stat, errmsg)
  end subroutine logistic_8

  pure recursive subroutine logistic_9(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 18, x, given, stat, errmsg)
  end subroutine logistic_9

  pure recursive subroutine logistic_10(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 18, x, given, stat, errmsg)
  end subroutine logistic_10

  pure recursive subroutine logseries_1(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), p)
    call fill_int64(rng, 19, x, given, stat, errmsg)
  end subroutine logseries_1

  pure recursive subroutine logseries_2(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), p)
    call fill_int32(rng, 19, x, given, stat, errmsg)
  end subroutine logseries_2

  pure recursive subroutine logseries_3(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), p)
    call fill(rng, 19, x, given, stat, errmsg)
  end subroutine logseries_3

  pure recursive subroutine logseries_4(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), p)
    call fill(rng, 19, x, given, stat, errmsg)
  end subroutine logseries_4

  pure recursive subroutine logseries_5(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), p)
    call fill(rng, 19, x, given, stat, errmsg)
  end subroutine logseries_5

  pure recursive subroutine logseries_6(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: p(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), p)
    call fill(rng, 19, x, given, stat, errmsg)
  end subroutine logseries_6

  pure recursive subroutine negative_binomial_1(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_number(given(2), p)
    call fill_int64(rng, 20, x, given, stat, errmsg)
  end subroutine negative_binomial_1

  pure recursive subroutine negative_binomial_2(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_number(given(2), p)
    call fill_int32(rng, 20, x, given, stat, errmsg)
  end subroutine negative_binomial_2

  pure recursive subroutine negative_binomial_3(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: n(:)
    type(*), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 20, x, given, stat, errmsg)
  end subroutine negative_binomial_3

  pure recursive subroutine negative_binomial_4(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: n(:, :)
    type(*), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 20, x, given, stat, errmsg)
  end subroutine negative_binomial_4

  pure recursive subroutine negative_binomial_5(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: n(:, :, :)
    type(*), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 20, x, given, stat, errmsg)
  end subroutine negative_binomial_5

  pure recursive subroutine negative_binomial_6(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: n(:, :, :, :)
    type(*), intent(in), target :: p(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 20, x, given, stat, errmsg)
  end subroutine negative_binomial_6

  pure recursive subroutine negative_binomial_7(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    type(*), intent(in), target :: p(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 20, x, given, stat, errmsg)
  end subroutine negative_binomial_7

  pure recursive subroutine negative_binomial_8(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    type(*), intent(in), target :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 20, x, given, stat, errmsg)
  end subroutine negative_binomial_8

  pure recursive subroutine negative_binomial_9(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    type(*), intent(in), target :: p(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 20, x, given, stat, errmsg)
  end subroutine negative_binomial_9

  pure recursive subroutine negative_binomial_10(rng, x, n, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    type(*), intent(in), target :: p(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_array(given(2), p)
    call fill(rng, 20, x, given, stat, errmsg)
  end subroutine negative_binomial_10

  pure recursive subroutine gamma_poisson_1(rng, x, n, mean, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: mean
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_number(given(2), mean)
    call fill_int64(rng, 21, x, given, stat, errmsg)
  end subroutine gamma_poisson_1

  pure recursive subroutine gamma_poisson_2(rng, x, n, mean, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: mean
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_number(given(2), mean)
    call fill_int32(rng, 21, x, given, stat, errmsg)
  end subroutine gamma_poisson_2

  pure recursive subroutine gamma_poisson_3(rng, x, n, mean, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: n(:)
    type(*), intent(in), target :: mean(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), n)
    call take_array(given(2), mean)
    call fill(rng, 21, x, given, stat, errmsg)
  end subroutine gamma_poisson_3

  pure recursive subroutine gamma_poisson_4(rng, x, n, mean, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: n(:, :)
    type(*), intent(in), target :: mean(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), n)
    call take_array(given(2), mean)
    call fill(rng, 21, x, given, stat, errmsg)
  end subroutine gamma_poisson_4

  pure recursive subroutine gamma_poisson_5(rng, x, n, mean, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: n(:, :, :)
    type(*), intent(in), target :: mean(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), n)
    call take_array(given(2), mean)
    call fill(rng, 21, x, given, stat, errmsg)
  end subroutine gamma_poisson_5

  pure recursive subroutine gamma_poisson_6(rng, x, n, mean, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: n(:, :, :, :)
    type(*), intent(in), target :: mean(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), n)
    call take_array(given(2), mean)
    call fill(rng, 21, x, given, stat, errmsg)
  end subroutine gamma_poisson_6

  pure recursive subroutine gamma_poisson_7(rng, x, n, mean, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    type(*), intent(in), target :: mean(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_array(given(2), mean)
    call fill(rng, 21, x, given, stat, errmsg)
  end subroutine gamma_poisson_7

  pure recursive subroutine gamma_poisson_8(rng, x, n, mean, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    type(*), intent(in), target :: mean(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_array(given(2), mean)
    call fill(rng, 21, x, given, stat, errmsg)
  end subroutine gamma_poisson_8

  pure recursive subroutine gamma_poisson_9(rng, x, n, mean, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    type(*), intent(in), target :: mean(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_array(given(2), mean)
    call fill(rng, 21, x, given, stat, errmsg)
  end subroutine gamma_poisson_9

  pure recursive subroutine gamma_poisson_10(rng, x, n, mean, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    type(*), intent(in), target :: mean(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    call take_array(given(2), mean)
    call fill(rng, 21, x, given, stat, errmsg)
  end subroutine gamma_poisson_10

  pure recursive subroutine noncentral_chisquare_1(rng, x, df, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: df
    class(*), intent(in) :: nonc
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), df)
    call take_number(given(2), nonc)
    call fill_real64(rng, 22, x, given, stat, errmsg)
  end subroutine noncentral_chisquare_1

  pure recursive subroutine noncentral_chisquare_2(rng, x, df, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: df
    class(*), intent(in) :: nonc
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), df)
    call take_number(given(2), nonc)
    call fill_real32(rng, 22, x, given, stat, errmsg)
  end subroutine noncentral_chisquare_2

  pure recursive subroutine noncentral_chisquare_3(rng, x, df, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: df(:)
    type(*), intent(in), target :: nonc(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), df)
    call take_array(given(2), nonc)
    call fill(rng, 22, x, given, stat, errmsg)
  end subroutine noncentral_chisquare_3

  pure recursive subroutine noncentral_chisquare_4(rng, x, df, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: df(:, :)
    type(*), intent(in), target :: nonc(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), df)
    call take_array(given(2), nonc)
    call fill(rng, 22, x, given, stat, errmsg)
  end subroutine noncentral_chisquare_4

  pure recursive subroutine noncentral_chisquare_5(rng, x, df, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: df(:, :, :)
    type(*), intent(in), target :: nonc(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), df)
    call take_array(given(2), nonc)
    call fill(rng, 22, x, given, stat, errmsg)
  end subroutine noncentral_chisquare_5

  pure recursive subroutine noncentral_chisquare_6(rng, x, df, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: df(:, :, :, :)
    type(*), intent(in), target :: nonc(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), df)
    call take_array(given(2), nonc)
    call fill(rng, 22, x, given, stat, errmsg)
  end subroutine noncentral_chisquare_6

  pure recursive subroutine noncentral_chisquare_7(rng, x, df, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: df
    type(*), intent(in), target :: nonc(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), df)
    call take_array(given(2), nonc)
    call fill(rng, 22, x, given, stat, errmsg)
  end subroutine noncentral_chisquare_7

  pure recursive subroutine noncentral_chisquare_8(rng, x, df, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: df
    type(*), intent(in), target :: nonc(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), df)
    call take_array(given(2), nonc)
    call fill(rng, 22, x, given, stat, errmsg)
  end subroutine noncentral_chisquare_8

  pure recursive subroutine noncentral_chisquare_9(rng, x, df, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: df
    type(*), intent(in), target :: nonc(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), df)
    call take_array(given(2), nonc)
    call fill(rng, 22, x, given, stat, errmsg)
  end subroutine noncentral_chisquare_9

  pure recursive subroutine noncentral_chisquare_10(rng, x, df, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: df
    type(*), intent(in), target :: nonc(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), df)
    call take_array(given(2), nonc)
    call fill(rng, 22, x, given, stat, errmsg)
  end subroutine noncentral_chisquare_10

  pure recursive subroutine noncentral_f_1(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    class(*), intent(in) :: dfden
    class(*), intent(in) :: nonc
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), dfnum)
    call take_number(given(2), dfden)
    call take_number(given(3), nonc)
    call fill_real64(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_1

  pure recursive subroutine noncentral_f_2(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    class(*), intent(in) :: dfden
    class(*), intent(in) :: nonc
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), dfnum)
    call take_number(given(2), dfden)
    call take_number(given(3), nonc)
    call fill_real32(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_2

  pure recursive subroutine noncentral_f_3(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: dfnum(:)
    type(*), intent(in), target :: dfden(..)
    type(*), intent(in), target :: nonc(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_array(given(1), dfnum)
    call take_array(given(2), dfden)
    call take_array(given(3), nonc)
    call fill(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_3

  pure recursive subroutine noncentral_f_4(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: dfnum(:, :)
    type(*), intent(in), target :: dfden(..)
    type(*), intent(in), target :: nonc(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_array(given(1), dfnum)
    call take_array(given(2), dfden)
    call take_array(given(3), nonc)
    call fill(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_4

  pure recursive subroutine noncentral_f_5(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: dfnum(:, :, :)
    type(*), intent(in), target :: dfden(..)
    type(*), intent(in), target :: nonc(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_array(given(1), dfnum)
    call take_array(given(2), dfden)
    call take_array(given(3), nonc)
    call fill(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_5

  pure recursive subroutine noncentral_f_6(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: dfnum(:, :, :, :)
    type(*), intent(in), target :: dfden(..)
    type(*), intent(in), target :: nonc(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_array(given(1), dfnum)
    call take_array(given(2), dfden)
    call take_array(given(3), nonc)
    call fill(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_6

  pure recursive subroutine noncentral_f_7(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    type(*), intent(in), target :: dfden(:)
    type(*), intent(in), target :: nonc(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), dfnum)
    call take_array(given(2), dfden)
    call take_array(given(3), nonc)
    call fill(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_7

  pure recursive subroutine noncentral_f_8(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    type(*), intent(in), target :: dfden(:, :)
    type(*), intent(in), target :: nonc(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), dfnum)
    call take_array(given(2), dfden)
    call take_array(given(3), nonc)
    call fill(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_8

  pure recursive subroutine noncentral_f_9(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    type(*), intent(in), target :: dfden(:, :, :)
    type(*), intent(in), target :: nonc(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), dfnum)
    call take_array(given(2), dfden)
    call take_array(given(3), nonc)
    call fill(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_9

  pure recursive subroutine noncentral_f_10(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    type(*), intent(in), target :: dfden(:, :, :, :)
    type(*), intent(in), target :: nonc(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), dfnum)
    call take_array(given(2), dfden)
    call take_array(given(3), nonc)
    call fill(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_10

  pure recursive subroutine noncentral_f_11(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    class(*), intent(in) :: dfden
    type(*), intent(in), target :: nonc(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), dfnum)
    call take_number(given(2), dfden)
    call take_array(given(3), nonc)
    call fill(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_11

  pure recursive subroutine noncentral_f_12(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    class(*), intent(in) :: dfden
    type(*), intent(in), target :: nonc(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), dfnum)
    call take_number(given(2), dfden)
    call take_array(given(3), nonc)
    call fill(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_12

  pure recursive subroutine noncentral_f_13(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    class(*), intent(in) :: dfden
    type(*), intent(in), target :: nonc(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), dfnum)
    call take_number(given(2), dfden)
    call take_array(given(3), nonc)
    call fill(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_13

  pure recursive subroutine noncentral_f_14(rng, x, dfnum, dfden, nonc, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: dfnum
    class(*), intent(in) :: dfden
    type(*), intent(in), target :: nonc(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), dfnum)
    call take_number(given(2), dfden)
    call take_array(given(3), nonc)
    call fill(rng, 23, x, given, stat, errmsg)
  end subroutine noncentral_f_14

  pure recursive subroutine pareto_1(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), a)
    call fill_real64(rng, 24, x, given, stat, errmsg)
  end subroutine pareto_1

  pure recursive subroutine pareto_2(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), a)
    call fill_real32(rng, 24, x, given, stat, errmsg)
  end subroutine pareto_2

  pure recursive subroutine pareto_3(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), a)
    call fill(rng, 24, x, given, stat, errmsg)
  end subroutine pareto_3

  pure recursive subroutine pareto_4(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), a)
    call fill(rng, 24, x, given, stat, errmsg)
  end subroutine pareto_4

  pure recursive subroutine pareto_5(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), a)
    call fill(rng, 24, x, given, stat, errmsg)
  end subroutine pareto_5

  pure recursive subroutine pareto_6(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), a)
    call fill(rng, 24, x, given, stat, errmsg)
  end subroutine pareto_6

  pure recursive subroutine power_1(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), a)
    call fill_real64(rng, 25, x, given, stat, errmsg)
  end subroutine power_1

  pure recursive subroutine power_2(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), a)
    call fill_real32(rng, 25, x, given, stat, errmsg)
  end subroutine power_2

  pure recursive subroutine power_3(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), a)
    call fill(rng, 25, x, given, stat, errmsg)
  end subroutine power_3

  pure recursive subroutine power_4(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), a)
    call fill(rng, 25, x, given, stat, errmsg)
  end subroutine power_4

  pure recursive subroutine power_5(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), a)
    call fill(rng, 25, x, given, stat, errmsg)
  end subroutine power_5

  pure recursive subroutine power_6(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), a)
    call fill(rng, 25, x, given, stat, errmsg)
  end subroutine power_6

  pure recursive subroutine rayleigh_1(rng, x, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), scale, 1.0_real64)
    call fill_real64(rng, 26, x, given, stat, errmsg)
  end subroutine rayleigh_1

  pure recursive subroutine rayleigh_2(rng, x, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), scale, 1.0_real64)
    call fill_real32(rng, 26, x, given, stat, errmsg)
  end subroutine rayleigh_2

  pure recursive subroutine rayleigh_3(rng, x, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: scale(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), scale)
    call fill(rng, 26, x, given, stat, errmsg)
  end subroutine rayleigh_3

  pure recursive subroutine rayleigh_4(rng, x, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: scale(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), scale)
    call fill(rng, 26, x, given, stat, errmsg)
  end subroutine rayleigh_4

  pure recursive subroutine rayleigh_5(rng, x, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: scale(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), scale)
    call fill(rng, 26, x, given, stat, errmsg)
  end subroutine rayleigh_5

  pure recursive subroutine rayleigh_6(rng, x, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: scale(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), scale)
    call fill(rng, 26, x, given, stat, errmsg)
  end subroutine rayleigh_6

  pure recursive subroutine triangular_1(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: left
    class(*), intent(in) :: mode
    class(*), intent(in) :: right
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), left)
    call take_number(given(2), mode)
    call take_number(given(3), right)
    call fill_real64(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_1

  pure recursive subroutine triangular_2(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: left
    class(*), intent(in) :: mode
    class(*), intent(in) :: right
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), left)
    call take_number(given(2), mode)
    call take_number(given(3), right)
    call fill_real32(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_2

  pure recursive subroutine triangular_3(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: left(:)
    type(*), intent(in), target :: mode(..)
    type(*), intent(in), target :: right(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_array(given(1), left)
    call take_array(given(2), mode)
    call take_array(given(3), right)
    call fill(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_3

  pure recursive subroutine triangular_4(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: left(:, :)
    type(*), intent(in), target :: mode(..)
    type(*), intent(in), target :: right(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_array(given(1), left)
    call take_array(given(2), mode)
    call take_array(given(3), right)
    call fill(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_4

  pure recursive subroutine triangular_5(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: left(:, :, :)
    type(*), intent(in), target :: mode(..)
    type(*), intent(in), target :: right(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_array(given(1), left)
    call take_array(given(2), mode)
    call take_array(given(3), right)
    call fill(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_5

  pure recursive subroutine triangular_6(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: left(:, :, :, :)
    type(*), intent(in), target :: mode(..)
    type(*), intent(in), target :: right(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_array(given(1), left)
    call take_array(given(2), mode)
    call take_array(given(3), right)
    call fill(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_6

  pure recursive subroutine triangular_7(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: left
    type(*), intent(in), target :: mode(:)
    type(*), intent(in), target :: right(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), left)
    call take_array(given(2), mode)
    call take_array(given(3), right)
    call fill(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_7

  pure recursive subroutine triangular_8(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: left
    type(*), intent(in), target :: mode(:, :)
    type(*), intent(in), target :: right(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), left)
    call take_array(given(2), mode)
    call take_array(given(3), right)
    call fill(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_8

  pure recursive subroutine triangular_9(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: left
    type(*), intent(in), target :: mode(:, :, :)
    type(*), intent(in), target :: right(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), left)
    call take_array(given(2), mode)
    call take_array(given(3), right)
    call fill(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_9

  pure recursive subroutine triangular_10(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: left
    type(*), intent(in), target :: mode(:, :, :, :)
    type(*), intent(in), target :: right(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), left)
    call take_array(given(2), mode)
    call take_array(given(3), right)
    call fill(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_10

  pure recursive subroutine triangular_11(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: left
    class(*), intent(in) :: mode
    type(*), intent(in), target :: right(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), left)
    call take_number(given(2), mode)
    call take_array(given(3), right)
    call fill(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_11

  pure recursive subroutine triangular_12(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: left
    class(*), intent(in) :: mode
    type(*), intent(in), target :: right(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), left)
    call take_number(given(2), mode)
    call take_array(given(3), right)
    call fill(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_12

  pure recursive subroutine triangular_13(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: left
    class(*), intent(in) :: mode
    type(*), intent(in), target :: right(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), left)
    call take_number(given(2), mode)
    call take_array(given(3), right)
    call fill(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_13

  pure recursive subroutine triangular_14(rng, x, left, mode, right, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: left
    class(*), intent(in) :: mode
    type(*), intent(in), target :: right(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(3)
    call take_number(given(1), left)
    call take_number(given(2), mode)
    call take_array(given(3), right)
    call fill(rng, 27, x, given, stat, errmsg)
  end subroutine triangular_14

  pure recursive subroutine vonmises_1(rng, x, mu, kappa, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: kappa
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mu)
    call take_number(given(2), kappa)
    call fill_real64(rng, 28, x, given, stat, errmsg)
  end subroutine vonmises_1

  pure recursive subroutine vonmises_2(rng, x, mu, kappa, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: kappa
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mu)
    call take_number(given(2), kappa)
    call fill_real32(rng, 28, x, given, stat, errmsg)
  end subroutine vonmises_2

  pure recursive subroutine vonmises_3(rng, x, mu, kappa, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: mu(:)
    type(*), intent(in), target :: kappa(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), mu)
    call take_array(given(2), kappa)
    call fill(rng, 28, x, given, stat, errmsg)
  end subroutine vonmises_3

  pure recursive subroutine vonmises_4(rng, x, mu, kappa, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: mu(:, :)
    type(*), intent(in), target :: kappa(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), mu)
    call take_array(given(2), kappa)
    call fill(rng, 28, x, given, stat, errmsg)
  end subroutine vonmises_4

  pure recursive subroutine vonmises_5(rng, x, mu, kappa, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: mu(:, :, :)
    type(*), intent(in), target :: kappa(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), mu)
    call take_array(given(2), kappa)
    call fill(rng, 28, x, given, stat, errmsg)
  end subroutine vonmises_5

  pure recursive subroutine vonmises_6(rng, x, mu, kappa, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: mu(:, :, :, :)
    type(*), intent(in), target :: kappa(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), mu)
    call take_array(given(2), kappa)
    call fill(rng, 28, x, given, stat, errmsg)
  end subroutine vonmises_6

  pure recursive subroutine vonmises_7(rng, x, mu, kappa, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: mu
    type(*), intent(in), target :: kappa(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mu)
    call take_array(given(2), kappa)
    call fill(rng, 28, x, given, stat, errmsg)
  end subroutine vonmises_7

  pure recursive subroutine vonmises_8(rng, x, mu, kappa, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: mu
    type(*), intent(in), target :: kappa(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mu)
    call take_array(given(2), kappa)
    call fill(rng, 28, x, given, stat, errmsg)
  end subroutine vonmises_8

  pure recursive subroutine vonmises_9(rng, x, mu, kappa, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: mu
    type(*), intent(in), target :: kappa(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mu)
    call take_array(given(2), kappa)
    call fill(rng, 28, x, given, stat, errmsg)
  end subroutine vonmises_9

  pure recursive subroutine vonmises_10(rng, x, mu, kappa, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: mu
    type(*), intent(in), target :: kappa(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mu)
    call take_array(given(2), kappa)
    call fill(rng, 28, x, given, stat, errmsg)
  end subroutine vonmises_10

  pure recursive subroutine wald_1(rng, x, mean, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: mean
    class(*), intent(in) :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mean)
    call take_number(given(2), scale)
    call fill_real64(rng, 29, x, given, stat, errmsg)
  end subroutine wald_1

  pure recursive subroutine wald_2(rng, x, mean, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: mean
    class(*), intent(in) :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mean)
    call take_number(given(2), scale)
    call fill_real32(rng, 29, x, given, stat, errmsg)
  end subroutine wald_2

  pure recursive subroutine wald_3(rng, x, mean, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: mean(:)
    type(*), intent(in), target :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), mean)
    call take_array(given(2), scale)
    call fill(rng, 29, x, given, stat, errmsg)
  end subroutine wald_3

  pure recursive subroutine wald_4(rng, x, mean, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: mean(:, :)
    type(*), intent(in), target :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), mean)
    call take_array(given(2), scale)
    call fill(rng, 29, x, given, stat, errmsg)
  end subroutine wald_4

  pure recursive subroutine wald_5(rng, x, mean, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: mean(:, :, :)
    type(*), intent(in), target :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), mean)
    call take_array(given(2), scale)
    call fill(rng, 29, x, given, stat, errmsg)
  end subroutine wald_5

  pure recursive subroutine wald_6(rng, x, mean, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: mean(:, :, :, :)
    type(*), intent(in), target :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), mean)
    call take_array(given(2), scale)
    call fill(rng, 29, x, given, stat, errmsg)
  end subroutine wald_6

  pure recursive subroutine wald_7(rng, x, mean, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: mean
    type(*), intent(in), target :: scale(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mean)
    call take_array(given(2), scale)
    call fill(rng, 29, x, given, stat, errmsg)
  end subroutine wald_7

  pure recursive subroutine wald_8(rng, x, mean, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: mean
    type(*), intent(in), target :: scale(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mean)
    call take_array(given(2), scale)
    call fill(rng, 29, x, given, stat, errmsg)
  end subroutine wald_8

  pure recursive subroutine wald_9(rng, x, mean, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: mean
    type(*), intent(in), target :: scale(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mean)
    call take_array(given(2), scale)
    call fill(rng, 29, x, given, stat, errmsg)
  end subroutine wald_9

  pure recursive subroutine wald_10(rng, x, mean, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: mean
    type(*), intent(in), target :: scale(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), mean)
    call take_array(given(2), scale)
    call fill(rng, 29, x, given, stat, errmsg)
  end subroutine wald_10

  pure recursive subroutine weibull_1(rng, x, a, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), a)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real64(rng, 30, x, given, stat, errmsg)
  end subroutine weibull_1

  pure recursive subroutine weibull_2(rng, x, a, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), a)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real32(rng, 30, x, given, stat, errmsg)
  end subroutine weibull_2

  pure recursive subroutine weibull_3(rng, x, a, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), a)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 30, x, given, stat, errmsg)
  end subroutine weibull_3

  pure recursive subroutine weibull_4(rng, x, a, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), a)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 30, x, given, stat, errmsg)
  end subroutine weibull_4

  pure recursive subroutine weibull_5(rng, x, a, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), a)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 30, x, given, stat, errmsg)
  end subroutine weibull_5

  pure recursive subroutine weibull_6(rng, x, a, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), a)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 30, x, given, stat, errmsg)
  end subroutine weibull_6

  pure recursive subroutine weibull_7(rng, x, a, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    type(*), intent(in), target :: scale(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), a)
    call take_array(given(2), scale)
    call fill(rng, 30, x, given, stat, errmsg)
  end subroutine weibull_7

  pure recursive subroutine weibull_8(rng, x, a, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    type(*), intent(in), target :: scale(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), a)
    call take_array(given(2), scale)
    call fill(rng, 30, x, given, stat, errmsg)
  end subroutine weibull_8

  pure recursive subroutine weibull_9(rng, x, a, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    type(*), intent(in), target :: scale(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), a)
    call take_array(given(2), scale)
    call fill(rng, 30, x, given, stat, errmsg)
  end subroutine weibull_9

  pure recursive subroutine weibull_10(rng, x, a, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    type(*), intent(in), target :: scale(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), a)
    call take_array(given(2), scale)
    call fill(rng, 30, x, given, stat, errmsg)
  end subroutine weibull_10

  pure recursive subroutine zipf_1(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), a)
    call fill_int64(rng, 31, x, given, stat, errmsg)
  end subroutine zipf_1

  pure recursive subroutine zipf_2(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    class(*), intent(in) :: a
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), a)
    call fill_int32(rng, 31, x, given, stat, errmsg)
  end subroutine zipf_2

  pure recursive subroutine zipf_3(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), a)
    call fill(rng, 31, x, given, stat, errmsg)
  end subroutine zipf_3

  pure recursive subroutine zipf_4(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), a)
    call fill(rng, 31, x, given, stat, errmsg)
  end subroutine zipf_4

  pure recursive subroutine zipf_5(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), a)
    call fill(rng, 31, x, given, stat, errmsg)
  end subroutine zipf_5

  pure recursive subroutine zipf_6(rng, x, a, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: a(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_array(given(1), a)
    call fill(rng, 31, x, given, stat, errmsg)
  end subroutine zipf_6

  pure recursive subroutine truncated_normal_1(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    class(*), intent(in), optional :: low
    class(*), intent(in), optional :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call take_number(given(3), low, -infinity())
    call take_number(given(4), high, infinity())
    call fill_real64(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_1

  pure recursive subroutine truncated_normal_2(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    class(*), intent(in), optional :: low
    class(*), intent(in), optional :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call take_number(given(3), low, -infinity())
    call take_number(given(4), high, infinity())
    call fill_real32(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_2

  pure recursive subroutine truncated_normal_3(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:)
    type(*), intent(in), target, optional :: scale(..)
    type(*), intent(in), target, optional :: low(..)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call take_array(given(3), low, -infinity())
    call take_array(given(4), high, infinity())
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_3

  pure recursive subroutine truncated_normal_4(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :)
    type(*), intent(in), target, optional :: scale(..)
    type(*), intent(in), target, optional :: low(..)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call take_array(given(3), low, -infinity())
    call take_array(given(4), high, infinity())
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_4

  pure recursive subroutine truncated_normal_5(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :, :)
    type(*), intent(in), target, optional :: scale(..)
    type(*), intent(in), target, optional :: low(..)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call take_array(given(3), low, -infinity())
    call take_array(given(4), high, infinity())
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_5

  pure recursive subroutine truncated_normal_6(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :, :, :)
    type(*), intent(in), target, optional :: scale(..)
    type(*), intent(in), target, optional :: low(..)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call take_array(given(3), low, -infinity())
    call take_array(given(4), high, infinity())
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_6

  pure recursive subroutine truncated_normal_7(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:)
    type(*), intent(in), target, optional :: low(..)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call take_array(given(3), low, -infinity())
    call take_array(given(4), high, infinity())
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_7

  pure recursive subroutine truncated_normal_8(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :)
    type(*), intent(in), target, optional :: low(..)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call take_array(given(3), low, -infinity())
    call take_array(given(4), high, infinity())
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_8

  pure recursive subroutine truncated_normal_9(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :, :)
    type(*), intent(in), target, optional :: low(..)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call take_array(given(3), low, -infinity())
    call take_array(given(4), high, infinity())
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_9

  pure recursive subroutine truncated_normal_10(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :, :, :)
    type(*), intent(in), target, optional :: low(..)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call take_array(given(3), low, -infinity())
    call take_array(given(4), high, infinity())
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_10

  pure recursive subroutine truncated_normal_11(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    type(*), intent(in), target :: low(:)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call take_array(given(3), low)
    call take_array(given(4), high, infinity())
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_11

  pure recursive subroutine truncated_normal_12(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    type(*), intent(in), target :: low(:, :)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call take_array(given(3), low)
    call take_array(given(4), high, infinity())
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_12

  pure recursive subroutine truncated_normal_13(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    type(*), intent(in), target :: low(:, :, :)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call take_array(given(3), low)
    call take_array(given(4), high, infinity())
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_13

  pure recursive subroutine truncated_normal_14(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    type(*), intent(in), target :: low(:, :, :, :)
    type(*), intent(in), target, optional :: high(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call take_array(given(3), low)
    call take_array(given(4), high, infinity())
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_14

  pure recursive subroutine truncated_normal_15(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    class(*), intent(in), optional :: low
    type(*), intent(in), target :: high(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call take_number(given(3), low, -infinity())
    call take_array(given(4), high)
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_15

  pure recursive subroutine truncated_normal_16(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    class(*), intent(in), optional :: low
    type(*), intent(in), target :: high(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call take_number(given(3), low, -infinity())
    call take_array(given(4), high)
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_16

  pure recursive subroutine truncated_normal_17(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    class(*), intent(in), optional :: low
    type(*), intent(in), target :: high(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call take_number(given(3), low, -infinity())
    call take_array(given(4), high)
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_17

  pure recursive subroutine truncated_normal_18(rng, x, loc, scale, low, high, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    class(*), intent(in), optional :: low
    type(*), intent(in), target :: high(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(4)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call take_number(given(3), low, -infinity())
    call take_array(given(4), high)
    call fill(rng, 32, x, given, stat, errmsg)
  end subroutine truncated_normal_18

  pure recursive subroutine piecewise_constant_1(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_1

  pure recursive subroutine piecewise_constant_2(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_2

  pure recursive subroutine piecewise_constant_3(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_3

  pure recursive subroutine piecewise_constant_4(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_4

  pure recursive subroutine piecewise_constant_5(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_5

  pure recursive subroutine piecewise_constant_6(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_6

  pure recursive subroutine piecewise_constant_7(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_7

  pure recursive subroutine piecewise_constant_8(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_8

  pure recursive subroutine piecewise_constant_9(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_9

  pure recursive subroutine piecewise_constant_10(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_10

  pure recursive subroutine piecewise_constant_11(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_11

  pure recursive subroutine piecewise_constant_12(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_12

  pure recursive subroutine piecewise_constant_13(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_13

  pure recursive subroutine piecewise_constant_14(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_14

  pure recursive subroutine piecewise_constant_15(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_15

  pure recursive subroutine piecewise_constant_16(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real64(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_16

  pure recursive subroutine piecewise_constant_17(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_17

  pure recursive subroutine piecewise_constant_18(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_18

  pure recursive subroutine piecewise_constant_19(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_19

  pure recursive subroutine piecewise_constant_20(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_20

  pure recursive subroutine piecewise_constant_21(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_21

  pure recursive subroutine piecewise_constant_22(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_22

  pure recursive subroutine piecewise_constant_23(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_23

  pure recursive subroutine piecewise_constant_24(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_24

  pure recursive subroutine piecewise_constant_25(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_25

  pure recursive subroutine piecewise_constant_26(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_26

  pure recursive subroutine piecewise_constant_27(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_27

  pure recursive subroutine piecewise_constant_28(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_28

  pure recursive subroutine piecewise_constant_29(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_29

  pure recursive subroutine piecewise_constant_30(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_30

  pure recursive subroutine piecewise_constant_31(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_31

  pure recursive subroutine piecewise_constant_32(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real32(rng, 33, x, given, stat, errmsg)
  end subroutine piecewise_constant_32

  pure recursive subroutine piecewise_linear_1(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_1

  pure recursive subroutine piecewise_linear_2(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_2

  pure recursive subroutine piecewise_linear_3(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_3

  pure recursive subroutine piecewise_linear_4(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_4

  pure recursive subroutine piecewise_linear_5(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_5

  pure recursive subroutine piecewise_linear_6(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_6

  pure recursive subroutine piecewise_linear_7(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_7

  pure recursive subroutine piecewise_linear_8(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_8

  pure recursive subroutine piecewise_linear_9(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_9

  pure recursive subroutine piecewise_linear_10(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_10

  pure recursive subroutine piecewise_linear_11(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_11

  pure recursive subroutine piecewise_linear_12(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_12

  pure recursive subroutine piecewise_linear_13(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_13

  pure recursive subroutine piecewise_linear_14(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_14

  pure recursive subroutine piecewise_linear_15(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_15

  pure recursive subroutine piecewise_linear_16(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real64(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_16

  pure recursive subroutine piecewise_linear_17(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_17

  pure recursive subroutine piecewise_linear_18(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_18

  pure recursive subroutine piecewise_linear_19(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_19

  pure recursive subroutine piecewise_linear_20(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: edges(:)
    real(real64), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 0_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_20

  pure recursive subroutine piecewise_linear_21(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_21

  pure recursive subroutine piecewise_linear_22(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_22

  pure recursive subroutine piecewise_linear_23(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_23

  pure recursive subroutine piecewise_linear_24(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: edges(:)
    real(real32), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 1_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_24

  pure recursive subroutine piecewise_linear_25(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_25

  pure recursive subroutine piecewise_linear_26(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_26

  pure recursive subroutine piecewise_linear_27(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_27

  pure recursive subroutine piecewise_linear_28(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: edges(:)
    integer(int64), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 2_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_28

  pure recursive subroutine piecewise_linear_29(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    real(real64), intent(in) :: weights(:)
    real(real64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 0_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_29

  pure recursive subroutine piecewise_linear_30(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    real(real32), intent(in) :: weights(:)
    real(real32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 1_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_30

  pure recursive subroutine piecewise_linear_31(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    integer(int64), intent(in) :: weights(:)
    integer(int64), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 2_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_31

  pure recursive subroutine piecewise_linear_32(rng, x, edges, weights, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: edges(:)
    integer(int32), allocatable, target :: edges_copy(:)
    integer(int32), intent(in) :: weights(:)
    integer(int32), allocatable, target :: weights_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (edges_copy, source=edges)
    call take_list(given(1), edges_copy, 3_c_int, shape(edges, int64))
    allocate (weights_copy, source=weights)
    call take_list(given(2), weights_copy, 3_c_int, shape(weights, int64))
    call fill_real32(rng, 34, x, given, stat, errmsg)
  end subroutine piecewise_linear_32

  pure recursive subroutine multivariate_normal_1(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: cov(:, :)
    real(real64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 0_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_1

  pure recursive subroutine multivariate_normal_2(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: cov(:, :)
    real(real32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 1_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_2

  pure recursive subroutine multivariate_normal_3(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: cov(:, :)
    integer(int64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 2_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_3

  pure recursive subroutine multivariate_normal_4(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: cov(:, :)
    integer(int32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 3_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_4

  pure recursive subroutine multivariate_normal_5(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: cov(:, :)
    real(real64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 0_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_5

  pure recursive subroutine multivariate_normal_6(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: cov(:, :)
    real(real32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 1_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_6

  pure recursive subroutine multivariate_normal_7(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: cov(:, :)
    integer(int64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 2_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_7

  pure recursive subroutine multivariate_normal_8(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: cov(:, :)
    integer(int32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 3_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_8

  pure recursive subroutine multivariate_normal_9(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: cov(:, :)
    real(real64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 0_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_9

  pure recursive subroutine multivariate_normal_10(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: cov(:, :)
    real(real32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 1_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_10

  pure recursive subroutine multivariate_normal_11(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: cov(:, :)
    integer(int64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 2_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_11

  pure recursive subroutine multivariate_normal_12(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: cov(:, :)
    integer(int32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 3_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_12

  pure recursive subroutine multivariate_normal_13(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: cov(:, :)
    real(real64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 0_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_13

  pure recursive subroutine multivariate_normal_14(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: cov(:, :)
    real(real32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 1_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_14

  pure recursive subroutine multivariate_normal_15(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: cov(:, :)
    integer(int64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 2_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_15

  pure recursive subroutine multivariate_normal_16(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: cov(:, :)
    integer(int32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 3_c_int, shape(cov, int64))
    call fill_real64(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_16

  pure recursive subroutine multivariate_normal_17(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: cov(:, :)
    real(real64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 0_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_17

  pure recursive subroutine multivariate_normal_18(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: cov(:, :)
    real(real32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 1_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_18

  pure recursive subroutine multivariate_normal_19(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: cov(:, :)
    integer(int64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 2_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_19

  pure recursive subroutine multivariate_normal_20(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: cov(:, :)
    integer(int32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 3_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_20

  pure recursive subroutine multivariate_normal_21(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: cov(:, :)
    real(real64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 0_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_21

  pure recursive subroutine multivariate_normal_22(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: cov(:, :)
    real(real32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 1_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_22

  pure recursive subroutine multivariate_normal_23(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: cov(:, :)
    integer(int64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 2_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_23

  pure recursive subroutine multivariate_normal_24(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: cov(:, :)
    integer(int32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 3_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_24

  pure recursive subroutine multivariate_normal_25(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: cov(:, :)
    real(real64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 0_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_25

  pure recursive subroutine multivariate_normal_26(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: cov(:, :)
    real(real32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 1_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_26

  pure recursive subroutine multivariate_normal_27(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: cov(:, :)
    integer(int64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 2_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_27

  pure recursive subroutine multivariate_normal_28(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: cov(:, :)
    integer(int32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 3_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_28

  pure recursive subroutine multivariate_normal_29(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: cov(:, :)
    real(real64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 0_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_29

  pure recursive subroutine multivariate_normal_30(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: cov(:, :)
    real(real32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 1_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_30

  pure recursive subroutine multivariate_normal_31(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: cov(:, :)
    integer(int64), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 2_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_31

  pure recursive subroutine multivariate_normal_32(rng, x, mean, cov, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: cov(:, :)
    integer(int32), allocatable, target :: cov_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (cov_copy, source=cov)
    call take_list(given(2), cov_copy, 3_c_int, shape(cov, int64))
    call fill_real32(rng, 35, x, given, stat, errmsg)
  end subroutine multivariate_normal_32

  pure recursive subroutine multivariate_normal_factor_1(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: factor(:, :)
    real(real64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 0_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_1

  pure recursive subroutine multivariate_normal_factor_2(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: factor(:, :)
    real(real32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 1_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_2

  pure recursive subroutine multivariate_normal_factor_3(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: factor(:, :)
    integer(int64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 2_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_3

  pure recursive subroutine multivariate_normal_factor_4(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: factor(:, :)
    integer(int32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 3_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_4

  pure recursive subroutine multivariate_normal_factor_5(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: factor(:, :)
    real(real64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 0_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_5

  pure recursive subroutine multivariate_normal_factor_6(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: factor(:, :)
    real(real32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 1_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_6

  pure recursive subroutine multivariate_normal_factor_7(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: factor(:, :)
    integer(int64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 2_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_7

  pure recursive subroutine multivariate_normal_factor_8(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: factor(:, :)
    integer(int32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 3_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_8

  pure recursive subroutine multivariate_normal_factor_9(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: factor(:, :)
    real(real64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 0_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_9

  pure recursive subroutine multivariate_normal_factor_10(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: factor(:, :)
    real(real32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 1_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_10

  pure recursive subroutine multivariate_normal_factor_11(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: factor(:, :)
    integer(int64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 2_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_11

  pure recursive subroutine multivariate_normal_factor_12(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: factor(:, :)
    integer(int32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 3_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_12

  pure recursive subroutine multivariate_normal_factor_13(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: factor(:, :)
    real(real64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 0_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_13

  pure recursive subroutine multivariate_normal_factor_14(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: factor(:, :)
    real(real32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 1_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_14

  pure recursive subroutine multivariate_normal_factor_15(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: factor(:, :)
    integer(int64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 2_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_15

  pure recursive subroutine multivariate_normal_factor_16(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: factor(:, :)
    integer(int32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 3_c_int, shape(factor, int64))
    call fill_real64(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_16

  pure recursive subroutine multivariate_normal_factor_17(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: factor(:, :)
    real(real64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 0_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_17

  pure recursive subroutine multivariate_normal_factor_18(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: factor(:, :)
    real(real32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 1_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_18

  pure recursive subroutine multivariate_normal_factor_19(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: factor(:, :)
    integer(int64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 2_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_19

  pure recursive subroutine multivariate_normal_factor_20(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: mean(:)
    real(real64), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: factor(:, :)
    integer(int32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 0_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 3_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_20

  pure recursive subroutine multivariate_normal_factor_21(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: factor(:, :)
    real(real64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 0_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_21

  pure recursive subroutine multivariate_normal_factor_22(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: factor(:, :)
    real(real32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 1_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_22

  pure recursive subroutine multivariate_normal_factor_23(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: factor(:, :)
    integer(int64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 2_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_23

  pure recursive subroutine multivariate_normal_factor_24(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: mean(:)
    real(real32), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: factor(:, :)
    integer(int32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 1_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 3_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_24

  pure recursive subroutine multivariate_normal_factor_25(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: factor(:, :)
    real(real64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 0_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_25

  pure recursive subroutine multivariate_normal_factor_26(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: factor(:, :)
    real(real32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 1_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_26

  pure recursive subroutine multivariate_normal_factor_27(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: factor(:, :)
    integer(int64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 2_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_27

  pure recursive subroutine multivariate_normal_factor_28(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: mean(:)
    integer(int64), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: factor(:, :)
    integer(int32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 2_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 3_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_28

  pure recursive subroutine multivariate_normal_factor_29(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    real(real64), intent(in) :: factor(:, :)
    real(real64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 0_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_29

  pure recursive subroutine multivariate_normal_factor_30(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    real(real32), intent(in) :: factor(:, :)
    real(real32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 1_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_30

  pure recursive subroutine multivariate_normal_factor_31(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    integer(int64), intent(in) :: factor(:, :)
    integer(int64), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 2_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_31

  pure recursive subroutine multivariate_normal_factor_32(rng, x, mean, factor, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: mean(:)
    integer(int32), allocatable, target :: mean_copy(:)
    integer(int32), intent(in) :: factor(:, :)
    integer(int32), allocatable, target :: factor_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (mean_copy, source=mean)
    call take_list(given(1), mean_copy, 3_c_int, shape(mean, int64))
    allocate (factor_copy, source=factor)
    call take_list(given(2), factor_copy, 3_c_int, shape(factor, int64))
    call fill_real32(rng, 36, x, given, stat, errmsg)
  end subroutine multivariate_normal_factor_32

  pure recursive subroutine dirichlet_1(rng, x, alpha, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: alpha(:)
    real(real64), allocatable, target :: alpha_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (alpha_copy, source=alpha)
    call take_list(given(1), alpha_copy, 0_c_int, shape(alpha, int64))
    call fill_real64(rng, 37, x, given, stat, errmsg)
  end subroutine dirichlet_1

  pure recursive subroutine dirichlet_2(rng, x, alpha, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: alpha(:)
    real(real32), allocatable, target :: alpha_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (alpha_copy, source=alpha)
    call take_list(given(1), alpha_copy, 1_c_int, shape(alpha, int64))
    call fill_real64(rng, 37, x, given, stat, errmsg)
  end subroutine dirichlet_2

  pure recursive subroutine dirichlet_3(rng, x, alpha, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: alpha(:)
    integer(int64), allocatable, target :: alpha_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (alpha_copy, source=alpha)
    call take_list(given(1), alpha_copy, 2_c_int, shape(alpha, int64))
    call fill_real64(rng, 37, x, given, stat, errmsg)
  end subroutine dirichlet_3

  pure recursive subroutine dirichlet_4(rng, x, alpha, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: alpha(:)
    integer(int32), allocatable, target :: alpha_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (alpha_copy, source=alpha)
    call take_list(given(1), alpha_copy, 3_c_int, shape(alpha, int64))
    call fill_real64(rng, 37, x, given, stat, errmsg)
  end subroutine dirichlet_4

  pure recursive subroutine dirichlet_5(rng, x, alpha, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: alpha(:)
    real(real64), allocatable, target :: alpha_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (alpha_copy, source=alpha)
    call take_list(given(1), alpha_copy, 0_c_int, shape(alpha, int64))
    call fill_real32(rng, 37, x, given, stat, errmsg)
  end subroutine dirichlet_5

  pure recursive subroutine dirichlet_6(rng, x, alpha, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: alpha(:)
    real(real32), allocatable, target :: alpha_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (alpha_copy, source=alpha)
    call take_list(given(1), alpha_copy, 1_c_int, shape(alpha, int64))
    call fill_real32(rng, 37, x, given, stat, errmsg)
  end subroutine dirichlet_6

  pure recursive subroutine dirichlet_7(rng, x, alpha, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: alpha(:)
    integer(int64), allocatable, target :: alpha_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (alpha_copy, source=alpha)
    call take_list(given(1), alpha_copy, 2_c_int, shape(alpha, int64))
    call fill_real32(rng, 37, x, given, stat, errmsg)
  end subroutine dirichlet_7

  pure recursive subroutine dirichlet_8(rng, x, alpha, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: alpha(:)
    integer(int32), allocatable, target :: alpha_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (alpha_copy, source=alpha)
    call take_list(given(1), alpha_copy, 3_c_int, shape(alpha, int64))
    call fill_real32(rng, 37, x, given, stat, errmsg)
  end subroutine dirichlet_8

  pure recursive subroutine multinomial_1(rng, x, n, pvals, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in) :: pvals(:)
    real(real64), allocatable, target :: pvals_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    allocate (pvals_copy, source=pvals)
    call take_list(given(2), pvals_copy, 0_c_int, shape(pvals, int64))
    call fill_int64(rng, 38, x, given, stat, errmsg)
  end subroutine multinomial_1

  pure recursive subroutine multinomial_2(rng, x, n, pvals, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    real(real32), intent(in) :: pvals(:)
    real(real32), allocatable, target :: pvals_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    allocate (pvals_copy, source=pvals)
    call take_list(given(2), pvals_copy, 1_c_int, shape(pvals, int64))
    call fill_int64(rng, 38, x, given, stat, errmsg)
  end subroutine multinomial_2

  pure recursive subroutine multinomial_3(rng, x, n, pvals, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    integer(int64), intent(in) :: pvals(:)
    integer(int64), allocatable, target :: pvals_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    allocate (pvals_copy, source=pvals)
    call take_list(given(2), pvals_copy, 2_c_int, shape(pvals, int64))
    call fill_int64(rng, 38, x, given, stat, errmsg)
  end subroutine multinomial_3

  pure recursive subroutine multinomial_4(rng, x, n, pvals, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    integer(int32), intent(in) :: pvals(:)
    integer(int32), allocatable, target :: pvals_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    allocate (pvals_copy, source=pvals)
    call take_list(given(2), pvals_copy, 3_c_int, shape(pvals, int64))
    call fill_int64(rng, 38, x, given, stat, errmsg)
  end subroutine multinomial_4

  pure recursive subroutine multinomial_5(rng, x, n, pvals, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    real(real64), intent(in) :: pvals(:)
    real(real64), allocatable, target :: pvals_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    allocate (pvals_copy, source=pvals)
    call take_list(given(2), pvals_copy, 0_c_int, shape(pvals, int64))
    call fill_int32(rng, 38, x, given, stat, errmsg)
  end subroutine multinomial_5

  pure recursive subroutine multinomial_6(rng, x, n, pvals, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    real(real32), intent(in) :: pvals(:)
    real(real32), allocatable, target :: pvals_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    allocate (pvals_copy, source=pvals)
    call take_list(given(2), pvals_copy, 1_c_int, shape(pvals, int64))
    call fill_int32(rng, 38, x, given, stat, errmsg)
  end subroutine multinomial_6

  pure recursive subroutine multinomial_7(rng, x, n, pvals, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    integer(int64), intent(in) :: pvals(:)
    integer(int64), allocatable, target :: pvals_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    allocate (pvals_copy, source=pvals)
    call take_list(given(2), pvals_copy, 2_c_int, shape(pvals, int64))
    call fill_int32(rng, 38, x, given, stat, errmsg)
  end subroutine multinomial_7

  pure recursive subroutine multinomial_8(rng, x, n, pvals, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    class(*), intent(in) :: n
    integer(int32), intent(in) :: pvals(:)
    integer(int32), allocatable, target :: pvals_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), n)
    allocate (pvals_copy, source=pvals)
    call take_list(given(2), pvals_copy, 3_c_int, shape(pvals, int64))
    call fill_int32(rng, 38, x, given, stat, errmsg)
  end subroutine multinomial_8

  pure recursive subroutine multivariate_hypergeometric_1(rng, x, colors, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    real(real64), intent(in) :: colors(:)
    real(real64), allocatable, target :: colors_copy(:)
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (colors_copy, source=colors)
    call take_list(given(1), colors_copy, 0_c_int, shape(colors, int64))
    call take_number(given(2), nsample)
    call fill_int64(rng, 39, x, given, stat, errmsg)
  end subroutine multivariate_hypergeometric_1

  pure recursive subroutine multivariate_hypergeometric_2(rng, x, colors, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    real(real32), intent(in) :: colors(:)
    real(real32), allocatable, target :: colors_copy(:)
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (colors_copy, source=colors)
    call take_list(given(1), colors_copy, 1_c_int, shape(colors, int64))
    call take_number(given(2), nsample)
    call fill_int64(rng, 39, x, given, stat, errmsg)
  end subroutine multivariate_hypergeometric_2

  pure recursive subroutine multivariate_hypergeometric_3(rng, x, colors, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: colors(:)
    integer(int64), allocatable, target :: colors_copy(:)
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (colors_copy, source=colors)
    call take_list(given(1), colors_copy, 2_c_int, shape(colors, int64))
    call take_number(given(2), nsample)
    call fill_int64(rng, 39, x, given, stat, errmsg)
  end subroutine multivariate_hypergeometric_3

  pure recursive subroutine multivariate_hypergeometric_4(rng, x, colors, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: colors(:)
    integer(int32), allocatable, target :: colors_copy(:)
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (colors_copy, source=colors)
    call take_list(given(1), colors_copy, 3_c_int, shape(colors, int64))
    call take_number(given(2), nsample)
    call fill_int64(rng, 39, x, given, stat, errmsg)
  end subroutine multivariate_hypergeometric_4

  pure recursive subroutine multivariate_hypergeometric_5(rng, x, colors, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    real(real64), intent(in) :: colors(:)
    real(real64), allocatable, target :: colors_copy(:)
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (colors_copy, source=colors)
    call take_list(given(1), colors_copy, 0_c_int, shape(colors, int64))
    call take_number(given(2), nsample)
    call fill_int32(rng, 39, x, given, stat, errmsg)
  end subroutine multivariate_hypergeometric_5

  pure recursive subroutine multivariate_hypergeometric_6(rng, x, colors, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    real(real32), intent(in) :: colors(:)
    real(real32), allocatable, target :: colors_copy(:)
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (colors_copy, source=colors)
    call take_list(given(1), colors_copy, 1_c_int, shape(colors, int64))
    call take_number(given(2), nsample)
    call fill_int32(rng, 39, x, given, stat, errmsg)
  end subroutine multivariate_hypergeometric_6

  pure recursive subroutine multivariate_hypergeometric_7(rng, x, colors, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: colors(:)
    integer(int64), allocatable, target :: colors_copy(:)
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (colors_copy, source=colors)
    call take_list(given(1), colors_copy, 2_c_int, shape(colors, int64))
    call take_number(given(2), nsample)
    call fill_int32(rng, 39, x, given, stat, errmsg)
  end subroutine multivariate_hypergeometric_7

  pure recursive subroutine multivariate_hypergeometric_8(rng, x, colors, nsample, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: colors(:)
    integer(int32), allocatable, target :: colors_copy(:)
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    allocate (colors_copy, source=colors)
    call take_list(given(1), colors_copy, 3_c_int, shape(colors, int64))
    call take_number(given(2), nsample)
    call fill_int32(rng, 39, x, given, stat, errmsg)
  end subroutine multivariate_hypergeometric_8

  pure recursive subroutine categorical_1(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    real(real64), intent(in) :: p(:, :)
    real(real64), allocatable, target :: p_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (p_copy, source=p)
    call take_list(given(1), p_copy, 0_c_int, shape(p, int64))
    call fill_int64(rng, 40, x, given, stat, errmsg)
  end subroutine categorical_1

  pure recursive subroutine categorical_2(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    real(real32), intent(in) :: p(:, :)
    real(real32), allocatable, target :: p_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (p_copy, source=p)
    call take_list(given(1), p_copy, 1_c_int, shape(p, int64))
    call fill_int64(rng, 40, x, given, stat, errmsg)
  end subroutine categorical_2

  pure recursive subroutine categorical_3(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: p(:, :)
    integer(int64), allocatable, target :: p_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (p_copy, source=p)
    call take_list(given(1), p_copy, 2_c_int, shape(p, int64))
    call fill_int64(rng, 40, x, given, stat, errmsg)
  end subroutine categorical_3

  pure recursive subroutine categorical_4(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: p(:, :)
    integer(int32), allocatable, target :: p_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (p_copy, source=p)
    call take_list(given(1), p_copy, 3_c_int, shape(p, int64))
    call fill_int64(rng, 40, x, given, stat, errmsg)
  end subroutine categorical_4

  pure recursive subroutine categorical_5(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    real(real64), intent(in) :: p(:, :)
    real(real64), allocatable, target :: p_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (p_copy, source=p)
    call take_list(given(1), p_copy, 0_c_int, shape(p, int64))
    call fill_int32(rng, 40, x, given, stat, errmsg)
  end subroutine categorical_5

  pure recursive subroutine categorical_6(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    real(real32), intent(in) :: p(:, :)
    real(real32), allocatable, target :: p_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (p_copy, source=p)
    call take_list(given(1), p_copy, 1_c_int, shape(p, int64))
    call fill_int32(rng, 40, x, given, stat, errmsg)
  end subroutine categorical_6

  pure recursive subroutine categorical_7(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: p(:, :)
    integer(int64), allocatable, target :: p_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (p_copy, source=p)
    call take_list(given(1), p_copy, 2_c_int, shape(p, int64))
    call fill_int32(rng, 40, x, given, stat, errmsg)
  end subroutine categorical_7

  pure recursive subroutine categorical_8(rng, x, p, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: p(:, :)
    integer(int32), allocatable, target :: p_copy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (p_copy, source=p)
    call take_list(given(1), p_copy, 3_c_int, shape(p, int64))
    call fill_int32(rng, 40, x, given, stat, errmsg)
  end subroutine categorical_8

  pure recursive subroutine unit_vector_1(rng, x, dimension, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in) :: dimension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), dimension)
    call fill_real64(rng, 41, x, given, stat, errmsg)
  end subroutine unit_vector_1

  pure recursive subroutine unit_vector_2(rng, x, dimension, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in) :: dimension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    call take_number(given(1), dimension)
    call fill_real32(rng, 41, x, given, stat, errmsg)
  end subroutine unit_vector_2

  pure recursive subroutine permuted_1(rng, x, items, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real64), intent(in) :: items(:)
    real(real64), allocatable, target :: items_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (items_copy, source=items)
    call take_list(given(1), items_copy, 0_c_int, shape(items, int64))
    call fill_real64(rng, 42, x, given, stat, errmsg)
  end subroutine permuted_1

  pure recursive subroutine permuted_2(rng, x, items, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    real(real32), intent(in) :: items(:)
    real(real32), allocatable, target :: items_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (items_copy, source=items)
    call take_list(given(1), items_copy, 1_c_int, shape(items, int64))
    call fill_real64(rng, 42, x, given, stat, errmsg)
  end subroutine permuted_2

  pure recursive subroutine permuted_3(rng, x, items, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int64), intent(in) :: items(:)
    integer(int64), allocatable, target :: items_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (items_copy, source=items)
    call take_list(given(1), items_copy, 2_c_int, shape(items, int64))
    call fill_real64(rng, 42, x, given, stat, errmsg)
  end subroutine permuted_3

  pure recursive subroutine permuted_4(rng, x, items, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    integer(int32), intent(in) :: items(:)
    integer(int32), allocatable, target :: items_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (items_copy, source=items)
    call take_list(given(1), items_copy, 3_c_int, shape(items, int64))
    call fill_real64(rng, 42, x, given, stat, errmsg)
  end subroutine permuted_4

  pure recursive subroutine permuted_5(rng, x, items, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real64), intent(in) :: items(:)
    real(real64), allocatable, target :: items_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (items_copy, source=items)
    call take_list(given(1), items_copy, 0_c_int, shape(items, int64))
    call fill_real32(rng, 42, x, given, stat, errmsg)
  end subroutine permuted_5

  pure recursive subroutine permuted_6(rng, x, items, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    real(real32), intent(in) :: items(:)
    real(real32), allocatable, target :: items_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (items_copy, source=items)
    call take_list(given(1), items_copy, 1_c_int, shape(items, int64))
    call fill_real32(rng, 42, x, given, stat, errmsg)
  end subroutine permuted_6

  pure recursive subroutine permuted_7(rng, x, items, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int64), intent(in) :: items(:)
    integer(int64), allocatable, target :: items_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (items_copy, source=items)
    call take_list(given(1), items_copy, 2_c_int, shape(items, int64))
    call fill_real32(rng, 42, x, given, stat, errmsg)
  end subroutine permuted_7

  pure recursive subroutine permuted_8(rng, x, items, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    integer(int32), intent(in) :: items(:)
    integer(int32), allocatable, target :: items_copy(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(1)
    allocate (items_copy, source=items)
    call take_list(given(1), items_copy, 3_c_int, shape(items, int64))
    call fill_real32(rng, 42, x, given, stat, errmsg)
  end subroutine permuted_8

  pure recursive subroutine laplace_1(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real64(rng, 43, x, given, stat, errmsg)
  end subroutine laplace_1

  pure recursive subroutine laplace_2(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_number(given(2), scale, 1.0_real64)
    call fill_real32(rng, 43, x, given, stat, errmsg)
  end subroutine laplace_2

  pure recursive subroutine laplace_3(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 43, x, given, stat, errmsg)
  end subroutine laplace_3

  pure recursive subroutine laplace_4(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 43, x, given, stat, errmsg)
  end subroutine laplace_4

  pure recursive subroutine laplace_5(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 43, x, given, stat, errmsg)
  end subroutine laplace_5

  pure recursive subroutine laplace_6(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    type(*), intent(in), target :: loc(:, :, :, :)
    type(*), intent(in), target, optional :: scale(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_array(given(1), loc)
    call take_array(given(2), scale, 1.0_real64)
    call fill(rng, 43, x, given, stat, errmsg)
  end subroutine laplace_6

  pure recursive subroutine laplace_7(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 43, x, given, stat, errmsg)
  end subroutine laplace_7

  pure recursive subroutine laplace_8(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 43, x, given, stat, errmsg)
  end subroutine laplace_8

  pure recursive subroutine laplace_9(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 43, x, given, stat, errmsg)
  end subroutine laplace_9

  pure recursive subroutine laplace_10(rng, x, loc, scale, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    type(*), intent(inout), target :: x(..)
    class(*), intent(in), optional :: loc
    type(*), intent(in), target :: scale(:, :, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: given(2)
    call take_number(given(1), loc, 0.0_real64)
    call take_array(given(2), scale)
    call fill(rng, 43, x, given, stat, errmsg)
  end subroutine laplace_10

  pure recursive subroutine shuffle_real64(rng, x, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real64), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: none(0)
    real(real64), allocatable, target :: items(:)
    allocate (items(size(x, kind=int64) + 1))
    items(:size(x, kind=int64)) = x
    call fill_at(rng, shuffling, c_loc(items), 0_c_int, shape(x, int64), &
                 none, stat, errmsg)
    x = items(:size(x, kind=int64))
  end subroutine shuffle_real64

  pure recursive subroutine shuffle_real32(rng, x, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    real(real32), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: none(0)
    real(real32), allocatable, target :: items(:)
    allocate (items(size(x, kind=int64) + 1))
    items(:size(x, kind=int64)) = x
    call fill_at(rng, shuffling, c_loc(items), 1_c_int, shape(x, int64), &
                 none, stat, errmsg)
    x = items(:size(x, kind=int64))
  end subroutine shuffle_real32

  pure recursive subroutine shuffle_int64(rng, x, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: none(0)
    integer(int64), allocatable, target :: items(:)
    allocate (items(size(x, kind=int64) + 1))
    items(:size(x, kind=int64)) = x
    call fill_at(rng, shuffling, c_loc(items), 2_c_int, shape(x, int64), &
                 none, stat, errmsg)
    x = items(:size(x, kind=int64))
  end subroutine shuffle_int64

  pure recursive subroutine shuffle_int32(rng, x, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: none(0)
    integer(int32), allocatable, target :: items(:)
    allocate (items(size(x, kind=int64) + 1))
    items(:size(x, kind=int64)) = x
    call fill_at(rng, shuffling, c_loc(items), 3_c_int, shape(x, int64), &
                 none, stat, errmsg)
    x = items(:size(x, kind=int64))
  end subroutine shuffle_int32

  pure recursive subroutine permutation_int64(rng, x, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int64), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: none(0)
    integer(int64), allocatable, target :: items(:)
    integer(int64) :: i
    allocate (items(size(x, kind=int64) + 1))
    do i = 1, size(x, kind=int64)
      items(i) = i
    end do
    call fill_at(rng, shuffling, c_loc(items), 2_c_int, shape(x, int64), &
                 none, stat, errmsg)
    x = items(:size(x, kind=int64))
  end subroutine permutation_int64

  pure recursive subroutine permutation_int32(rng, x, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer(int32), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: none(0)
    integer(int32), allocatable, target :: items(:)
    integer(int32) :: i
    allocate (items(size(x, kind=int64) + 1))
    do i = 1, size(x, kind=int32)
      items(i) = i
    end do
    call fill_at(rng, shuffling, c_loc(items), 3_c_int, shape(x, int64), &
                 none, stat, errmsg)
    x = items(:size(x, kind=int64))
  end subroutine permutation_int32

end module mxg
