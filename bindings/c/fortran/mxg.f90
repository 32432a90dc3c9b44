! mxg for Fortran. Compile mxg_core.f90 first. Not for cryptography.
! Written by `python -m generate` from the catalogue. Do not edit it.
! SPDX-License-Identifier: MIT OR Apache-2.0
!
! Each subroutine fills x, a scalar or an array of any rank. A parameter may be a real or an
! integer, of 32 or 64 bits. The components of a vector lie along the first dimension of x.
module mxg
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use mxg_core, only: mxg_rng, mxg_request, mxg_numbers, infinity
  implicit none(type, external)
  private
  public :: mxg_rng

  !> Uniform values from `low` up to `high`.
  public :: mxg_uniform
  interface mxg_uniform
    module procedure uniform_real64, uniform_real32
  end interface

  !> Normal values with mean `loc` and standard deviation `scale`.
  public :: mxg_normal
  interface mxg_normal
    module procedure normal_real64, normal_real32
  end interface

  !> Exponential values with mean `scale`.
  public :: mxg_exponential
  interface mxg_exponential
    module procedure exponential_real64, exponential_real32
  end interface

  !> Values whose logarithm is normal.
  public :: mxg_lognormal
  interface mxg_lognormal
    module procedure lognormal_real64, lognormal_real32
  end interface

  !> Gamma values, whose mean is `shape` times `scale`.
  public :: mxg_gamma
  interface mxg_gamma
    module procedure gamma_real64, gamma_real32
  end interface

  !> Beta values from 0 to 1, whose mean is a / (a + b).
  public :: mxg_beta
  interface mxg_beta
    module procedure beta_real64, beta_real32
  end interface

  !> Chi-square values with `df` degrees of freedom.
  public :: mxg_chisquare
  interface mxg_chisquare
    module procedure chisquare_real64, chisquare_real32
  end interface

  !> Values of Student's t with `df` degrees of freedom.
  public :: mxg_standard_t
  interface mxg_standard_t
    module procedure standard_t_real64, standard_t_real32
  end interface

  !> Integers from `low` to `high`, all equally likely.
  public :: mxg_integers
  interface mxg_integers
    module procedure integers_int64, integers_int32
  end interface

  !> Poisson counts with mean `lam`.
  public :: mxg_poisson
  interface mxg_poisson
    module procedure poisson_int64, poisson_int32
  end interface

  !> The successes in `n` trials of chance `p`.
  public :: mxg_binomial
  interface mxg_binomial
    module procedure binomial_int64, binomial_int32
  end interface

  !> Indices from 1, in proportion to their weights.
  public :: mxg_weighted
  interface mxg_weighted
    module procedure weighted_int64, weighted_int32
  end interface

  !> Truth values that are true with chance `p`.
  public :: mxg_bernoulli
  interface mxg_bernoulli
    module procedure bernoulli_logical
  end interface

  !> Cauchy values with median `loc` and half-width `scale`.
  public :: mxg_cauchy
  interface mxg_cauchy
    module procedure cauchy_real64, cauchy_real32
  end interface

  !> Values of Fisher's F distribution.
  public :: mxg_f
  interface mxg_f
    module procedure f_real64, f_real32
  end interface

  !> The trials up to the first success. A count beyond 2^63 - 1 becomes that number.
  public :: mxg_geometric
  interface mxg_geometric
    module procedure geometric_int64, geometric_int32
  end interface

  !> Gumbel values, the extreme values of a maximum.
  public :: mxg_gumbel
  interface mxg_gumbel
    module procedure gumbel_real64, gumbel_real32
  end interface

  !> The good items in a sample that is taken without replacement.
  public :: mxg_hypergeometric
  interface mxg_hypergeometric
    module procedure hypergeometric_int64, hypergeometric_int32
  end interface

  !> Logistic values with mean `loc`.
  public :: mxg_logistic
  interface mxg_logistic
    module procedure logistic_real64, logistic_real32
  end interface

  !> Counts of the logarithmic series distribution.
  public :: mxg_logseries
  interface mxg_logseries
    module procedure logseries_int64, logseries_int32
  end interface

  !> The failures before success number `n`, in trials of chance `p`.
  public :: mxg_negative_binomial
  interface mxg_negative_binomial
    module procedure negative_binomial_int64, negative_binomial_int32
  end interface

  !> Negative binomial counts, given by their mean.
  public :: mxg_gamma_poisson
  interface mxg_gamma_poisson
    module procedure gamma_poisson_int64, gamma_poisson_int32
  end interface

  !> Noncentral chi-square values.
  public :: mxg_noncentral_chisquare
  interface mxg_noncentral_chisquare
    module procedure noncentral_chisquare_real64, noncentral_chisquare_real32
  end interface

  !> Values of the noncentral F distribution.
  public :: mxg_noncentral_f
  interface mxg_noncentral_f
    module procedure noncentral_f_real64, noncentral_f_real32
  end interface

  !> Pareto values of the second kind, from 0 on. Add 1 for the classical form.
  public :: mxg_pareto
  interface mxg_pareto
    module procedure pareto_real64, pareto_real32
  end interface

  !> Values from 0 to 1 whose density is a power.
  public :: mxg_power
  interface mxg_power
    module procedure power_real64, power_real32
  end interface

  !> Rayleigh values: the length of a vector of two normals.
  public :: mxg_rayleigh
  interface mxg_rayleigh
    module procedure rayleigh_real64, rayleigh_real32
  end interface

  !> Values whose density is a triangle.
  public :: mxg_triangular
  interface mxg_triangular
    module procedure triangular_real64, triangular_real32
  end interface

  !> Angles from -pi to pi, of the von Mises distribution.
  public :: mxg_vonmises
  interface mxg_vonmises
    module procedure vonmises_real64, vonmises_real32
  end interface

  !> Wald values, also called inverse Gaussian.
  public :: mxg_wald
  interface mxg_wald
    module procedure wald_real64, wald_real32
  end interface

  !> Weibull values of shape `a`.
  public :: mxg_weibull
  interface mxg_weibull
    module procedure weibull_real64, weibull_real32
  end interface

  !> Counts of Zipf's distribution, given that they are below 2^63.
  public :: mxg_zipf
  interface mxg_zipf
    module procedure zipf_int64, zipf_int32
  end interface

  !> Normal values, given that they lie from `low` to `high`.
  public :: mxg_truncated_normal
  interface mxg_truncated_normal
    module procedure truncated_normal_real64, truncated_normal_real32
  end interface

  !> Values from a histogram.
  public :: mxg_piecewise_constant
  interface mxg_piecewise_constant
    module procedure piecewise_constant_real64, piecewise_constant_real32
  end interface

  !> Values whose density is a broken line.
  public :: mxg_piecewise_linear
  interface mxg_piecewise_linear
    module procedure piecewise_linear_real64, piecewise_linear_real32
  end interface

  !> Normal vectors with this mean and covariance.
  public :: mxg_multivariate_normal
  interface mxg_multivariate_normal
    module procedure multivariate_normal_real64, multivariate_normal_real32
  end interface

  !> Normal vectors from a factor of the covariance that you already have.
  public :: mxg_multivariate_normal_factor
  interface mxg_multivariate_normal_factor
    module procedure multivariate_normal_factor_real64, multivariate_normal_factor_real32
  end interface

  !> Vectors of shares that sum to 1.
  public :: mxg_dirichlet
  interface mxg_dirichlet
    module procedure dirichlet_real64, dirichlet_real32
  end interface

  !> How often each outcome comes in `n` trials.
  public :: mxg_multinomial
  interface mxg_multinomial
    module procedure multinomial_int64, multinomial_int32
  end interface

  !> The items of each colour in a sample that is taken without replacement.
  public :: mxg_multivariate_hypergeometric
  interface mxg_multivariate_hypergeometric
    module procedure multivariate_hypergeometric_int64, multivariate_hypergeometric_int32
  end interface

  !> An index from 1 for each row of a matrix of weights.
  public :: mxg_categorical
  interface mxg_categorical
    module procedure categorical_int64, categorical_int32
  end interface

  !> Vectors of length 1, in a uniform direction.
  public :: mxg_unit_vector
  interface mxg_unit_vector
    module procedure unit_vector_real64, unit_vector_real32
  end interface

  !> The numbers of `x`, in a new random order each time.
  public :: mxg_permuted
  interface mxg_permuted
    module procedure permuted_real64, permuted_real32
  end interface

  !> Laplace values with mean `loc`, also called double exponential.
  public :: mxg_laplace
  interface mxg_laplace
    module procedure laplace_real64, laplace_real32
  end interface

contains

  subroutine uniform_real64(rng, x, low, high, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: low
    class(*), intent(in), optional :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(low, 0.0_real64)
    call request%add(high, 1.0_real64)
    call request%fill_real64(rng, 0, x, stat, errmsg)
  end subroutine uniform_real64

  subroutine uniform_real32(rng, x, low, high, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: low
    class(*), intent(in), optional :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(low, 0.0_real64)
    call request%add(high, 1.0_real64)
    call request%fill_real32(rng, 0, x, stat, errmsg)
  end subroutine uniform_real32

  subroutine normal_real64(rng, x, loc, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(loc, 0.0_real64)
    call request%add(scale, 1.0_real64)
    call request%fill_real64(rng, 1, x, stat, errmsg)
  end subroutine normal_real64

  subroutine normal_real32(rng, x, loc, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(loc, 0.0_real64)
    call request%add(scale, 1.0_real64)
    call request%fill_real32(rng, 1, x, stat, errmsg)
  end subroutine normal_real32

  subroutine exponential_real64(rng, x, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(scale, 1.0_real64)
    call request%fill_real64(rng, 2, x, stat, errmsg)
  end subroutine exponential_real64

  subroutine exponential_real32(rng, x, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(scale, 1.0_real64)
    call request%fill_real32(rng, 2, x, stat, errmsg)
  end subroutine exponential_real32

  subroutine lognormal_real64(rng, x, mean, sigma, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mean
    class(*), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(mean, 0.0_real64)
    call request%add(sigma, 1.0_real64)
    call request%fill_real64(rng, 3, x, stat, errmsg)
  end subroutine lognormal_real64

  subroutine lognormal_real32(rng, x, mean, sigma, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: mean
    class(*), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(mean, 0.0_real64)
    call request%add(sigma, 1.0_real64)
    call request%fill_real32(rng, 3, x, stat, errmsg)
  end subroutine lognormal_real32

  subroutine gamma_real64(rng, x, shape, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: shape
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(shape)
    call request%add(scale, 1.0_real64)
    call request%fill_real64(rng, 4, x, stat, errmsg)
  end subroutine gamma_real64

  subroutine gamma_real32(rng, x, shape, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: shape
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(shape)
    call request%add(scale, 1.0_real64)
    call request%fill_real32(rng, 4, x, stat, errmsg)
  end subroutine gamma_real32

  subroutine beta_real64(rng, x, a, b, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(a)
    call request%add(b)
    call request%fill_real64(rng, 5, x, stat, errmsg)
  end subroutine beta_real64

  subroutine beta_real32(rng, x, a, b, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(a)
    call request%add(b)
    call request%fill_real32(rng, 5, x, stat, errmsg)
  end subroutine beta_real32

  subroutine chisquare_real64(rng, x, df, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(df)
    call request%fill_real64(rng, 6, x, stat, errmsg)
  end subroutine chisquare_real64

  subroutine chisquare_real32(rng, x, df, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(df)
    call request%fill_real32(rng, 6, x, stat, errmsg)
  end subroutine chisquare_real32

  subroutine standard_t_real64(rng, x, df, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(df)
    call request%fill_real64(rng, 7, x, stat, errmsg)
  end subroutine standard_t_real64

  subroutine standard_t_real32(rng, x, df, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(df)
    call request%fill_real32(rng, 7, x, stat, errmsg)
  end subroutine standard_t_real32

  subroutine integers_int64(rng, x, low, high, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: low
    class(*), intent(in) :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(low)
    call request%add(high)
    call request%fill_int64(rng, 8, x, stat, errmsg)
  end subroutine integers_int64

  subroutine integers_int32(rng, x, low, high, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: low
    class(*), intent(in) :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(low)
    call request%add(high)
    call request%fill_int32(rng, 8, x, stat, errmsg)
  end subroutine integers_int32

  subroutine poisson_int64(rng, x, lam, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: lam
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(lam, 1.0_real64)
    call request%fill_int64(rng, 9, x, stat, errmsg)
  end subroutine poisson_int64

  subroutine poisson_int32(rng, x, lam, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: lam
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(lam, 1.0_real64)
    call request%fill_int32(rng, 9, x, stat, errmsg)
  end subroutine poisson_int32

  subroutine binomial_int64(rng, x, n, p, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(n)
    call request%add(p)
    call request%fill_int64(rng, 10, x, stat, errmsg)
  end subroutine binomial_int64

  subroutine binomial_int32(rng, x, n, p, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(n)
    call request%add(p)
    call request%fill_int32(rng, 10, x, stat, errmsg)
  end subroutine binomial_int32

  subroutine weighted_int64(rng, x, weights, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: weights_copy
    type(mxg_request), target :: request

    request%origin = 1
    call request%add_array(weights, weights_copy)
    call request%fill_int64(rng, 11, x, stat, errmsg)
  end subroutine weighted_int64

  subroutine weighted_int32(rng, x, weights, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: weights_copy
    type(mxg_request), target :: request

    request%origin = 1
    call request%add_array(weights, weights_copy)
    call request%fill_int32(rng, 11, x, stat, errmsg)
  end subroutine weighted_int32

  subroutine bernoulli_logical(rng, x, p, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    logical, intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(p, 0.5_real64)
    call request%fill_logical(rng, 12, x, stat, errmsg)
  end subroutine bernoulli_logical

  subroutine cauchy_real64(rng, x, loc, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(loc, 0.0_real64)
    call request%add(scale, 1.0_real64)
    call request%fill_real64(rng, 13, x, stat, errmsg)
  end subroutine cauchy_real64

  subroutine cauchy_real32(rng, x, loc, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(loc, 0.0_real64)
    call request%add(scale, 1.0_real64)
    call request%fill_real32(rng, 13, x, stat, errmsg)
  end subroutine cauchy_real32

  subroutine f_real64(rng, x, dfnum, dfden, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: dfnum
    class(*), intent(in) :: dfden
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(dfnum)
    call request%add(dfden)
    call request%fill_real64(rng, 14, x, stat, errmsg)
  end subroutine f_real64

  subroutine f_real32(rng, x, dfnum, dfden, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: dfnum
    class(*), intent(in) :: dfden
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(dfnum)
    call request%add(dfden)
    call request%fill_real32(rng, 14, x, stat, errmsg)
  end subroutine f_real32

  subroutine geometric_int64(rng, x, p, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(p)
    call request%fill_int64(rng, 15, x, stat, errmsg)
  end subroutine geometric_int64

  subroutine geometric_int32(rng, x, p, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(p)
    call request%fill_int32(rng, 15, x, stat, errmsg)
  end subroutine geometric_int32

  subroutine gumbel_real64(rng, x, loc, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(loc, 0.0_real64)
    call request%add(scale, 1.0_real64)
    call request%fill_real64(rng, 16, x, stat, errmsg)
  end subroutine gumbel_real64

  subroutine gumbel_real32(rng, x, loc, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(loc, 0.0_real64)
    call request%add(scale, 1.0_real64)
    call request%fill_real32(rng, 16, x, stat, errmsg)
  end subroutine gumbel_real32

  subroutine hypergeometric_int64(rng, x, ngood, nbad, nsample, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: ngood
    class(*), intent(in) :: nbad
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(ngood)
    call request%add(nbad)
    call request%add(nsample)
    call request%fill_int64(rng, 17, x, stat, errmsg)
  end subroutine hypergeometric_int64

  subroutine hypergeometric_int32(rng, x, ngood, nbad, nsample, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: ngood
    class(*), intent(in) :: nbad
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(ngood)
    call request%add(nbad)
    call request%add(nsample)
    call request%fill_int32(rng, 17, x, stat, errmsg)
  end subroutine hypergeometric_int32

  subroutine logistic_real64(rng, x, loc, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(loc, 0.0_real64)
    call request%add(scale, 1.0_real64)
    call request%fill_real64(rng, 18, x, stat, errmsg)
  end subroutine logistic_real64

  subroutine logistic_real32(rng, x, loc, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(loc, 0.0_real64)
    call request%add(scale, 1.0_real64)
    call request%fill_real32(rng, 18, x, stat, errmsg)
  end subroutine logistic_real32

  subroutine logseries_int64(rng, x, p, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(p)
    call request%fill_int64(rng, 19, x, stat, errmsg)
  end subroutine logseries_int64

  subroutine logseries_int32(rng, x, p, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(p)
    call request%fill_int32(rng, 19, x, stat, errmsg)
  end subroutine logseries_int32

  subroutine negative_binomial_int64(rng, x, n, p, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(n)
    call request%add(p)
    call request%fill_int64(rng, 20, x, stat, errmsg)
  end subroutine negative_binomial_int64

  subroutine negative_binomial_int32(rng, x, n, p, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(n)
    call request%add(p)
    call request%fill_int32(rng, 20, x, stat, errmsg)
  end subroutine negative_binomial_int32

  subroutine gamma_poisson_int64(rng, x, n, mean, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: mean
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(n)
    call request%add(mean)
    call request%fill_int64(rng, 21, x, stat, errmsg)
  end subroutine gamma_poisson_int64

  subroutine gamma_poisson_int32(rng, x, n, mean, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: mean
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(n)
    call request%add(mean)
    call request%fill_int32(rng, 21, x, stat, errmsg)
  end subroutine gamma_poisson_int32

  subroutine noncentral_chisquare_real64(rng, x, df, nonc, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    class(*), intent(in) :: nonc
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(df)
    call request%add(nonc)
    call request%fill_real64(rng, 22, x, stat, errmsg)
  end subroutine noncentral_chisquare_real64

  subroutine noncentral_chisquare_real32(rng, x, df, nonc, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: df
    class(*), intent(in) :: nonc
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(df)
    call request%add(nonc)
    call request%fill_real32(rng, 22, x, stat, errmsg)
  end subroutine noncentral_chisquare_real32

  subroutine noncentral_f_real64(rng, x, dfnum, dfden, nonc, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: dfnum
    class(*), intent(in) :: dfden
    class(*), intent(in) :: nonc
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(dfnum)
    call request%add(dfden)
    call request%add(nonc)
    call request%fill_real64(rng, 23, x, stat, errmsg)
  end subroutine noncentral_f_real64

  subroutine noncentral_f_real32(rng, x, dfnum, dfden, nonc, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: dfnum
    class(*), intent(in) :: dfden
    class(*), intent(in) :: nonc
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(dfnum)
    call request%add(dfden)
    call request%add(nonc)
    call request%fill_real32(rng, 23, x, stat, errmsg)
  end subroutine noncentral_f_real32

  subroutine pareto_real64(rng, x, a, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(a)
    call request%fill_real64(rng, 24, x, stat, errmsg)
  end subroutine pareto_real64

  subroutine pareto_real32(rng, x, a, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(a)
    call request%fill_real32(rng, 24, x, stat, errmsg)
  end subroutine pareto_real32

  subroutine power_real64(rng, x, a, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(a)
    call request%fill_real64(rng, 25, x, stat, errmsg)
  end subroutine power_real64

  subroutine power_real32(rng, x, a, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(a)
    call request%fill_real32(rng, 25, x, stat, errmsg)
  end subroutine power_real32

  subroutine rayleigh_real64(rng, x, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(scale, 1.0_real64)
    call request%fill_real64(rng, 26, x, stat, errmsg)
  end subroutine rayleigh_real64

  subroutine rayleigh_real32(rng, x, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(scale, 1.0_real64)
    call request%fill_real32(rng, 26, x, stat, errmsg)
  end subroutine rayleigh_real32

  subroutine triangular_real64(rng, x, left, mode, right, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: left
    class(*), intent(in) :: mode
    class(*), intent(in) :: right
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(left)
    call request%add(mode)
    call request%add(right)
    call request%fill_real64(rng, 27, x, stat, errmsg)
  end subroutine triangular_real64

  subroutine triangular_real32(rng, x, left, mode, right, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: left
    class(*), intent(in) :: mode
    class(*), intent(in) :: right
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(left)
    call request%add(mode)
    call request%add(right)
    call request%fill_real32(rng, 27, x, stat, errmsg)
  end subroutine triangular_real32

  subroutine vonmises_real64(rng, x, mu, kappa, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: kappa
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(mu)
    call request%add(kappa)
    call request%fill_real64(rng, 28, x, stat, errmsg)
  end subroutine vonmises_real64

  subroutine vonmises_real32(rng, x, mu, kappa, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mu
    class(*), intent(in) :: kappa
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(mu)
    call request%add(kappa)
    call request%fill_real32(rng, 28, x, stat, errmsg)
  end subroutine vonmises_real32

  subroutine wald_real64(rng, x, mean, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mean
    class(*), intent(in) :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(mean)
    call request%add(scale)
    call request%fill_real64(rng, 29, x, stat, errmsg)
  end subroutine wald_real64

  subroutine wald_real32(rng, x, mean, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mean
    class(*), intent(in) :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(mean)
    call request%add(scale)
    call request%fill_real32(rng, 29, x, stat, errmsg)
  end subroutine wald_real32

  subroutine weibull_real64(rng, x, a, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(a)
    call request%add(scale, 1.0_real64)
    call request%fill_real64(rng, 30, x, stat, errmsg)
  end subroutine weibull_real64

  subroutine weibull_real32(rng, x, a, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(a)
    call request%add(scale, 1.0_real64)
    call request%fill_real32(rng, 30, x, stat, errmsg)
  end subroutine weibull_real32

  subroutine zipf_int64(rng, x, a, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(a)
    call request%fill_int64(rng, 31, x, stat, errmsg)
  end subroutine zipf_int64

  subroutine zipf_int32(rng, x, a, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: a
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(a)
    call request%fill_int32(rng, 31, x, stat, errmsg)
  end subroutine zipf_int32

  subroutine truncated_normal_real64(rng, x, loc, scale, low, high, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    class(*), intent(in), optional :: low
    class(*), intent(in), optional :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(loc, 0.0_real64)
    call request%add(scale, 1.0_real64)
    call request%add(low, -infinity())
    call request%add(high, infinity())
    call request%fill_real64(rng, 32, x, stat, errmsg)
  end subroutine truncated_normal_real64

  subroutine truncated_normal_real32(rng, x, loc, scale, low, high, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    class(*), intent(in), optional :: low
    class(*), intent(in), optional :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(loc, 0.0_real64)
    call request%add(scale, 1.0_real64)
    call request%add(low, -infinity())
    call request%add(high, infinity())
    call request%fill_real32(rng, 32, x, stat, errmsg)
  end subroutine truncated_normal_real32

  subroutine piecewise_constant_real64(rng, x, edges, weights, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: edges(:)
    class(*), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: edges_copy
    type(mxg_numbers), target :: weights_copy
    type(mxg_request), target :: request

    call request%add_array(edges, edges_copy)
    call request%add_array(weights, weights_copy)
    call request%fill_real64(rng, 33, x, stat, errmsg)
  end subroutine piecewise_constant_real64

  subroutine piecewise_constant_real32(rng, x, edges, weights, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: edges(:)
    class(*), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: edges_copy
    type(mxg_numbers), target :: weights_copy
    type(mxg_request), target :: request

    call request%add_array(edges, edges_copy)
    call request%add_array(weights, weights_copy)
    call request%fill_real32(rng, 33, x, stat, errmsg)
  end subroutine piecewise_constant_real32

  subroutine piecewise_linear_real64(rng, x, edges, weights, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: edges(:)
    class(*), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: edges_copy
    type(mxg_numbers), target :: weights_copy
    type(mxg_request), target :: request

    call request%add_array(edges, edges_copy)
    call request%add_array(weights, weights_copy)
    call request%fill_real64(rng, 34, x, stat, errmsg)
  end subroutine piecewise_linear_real64

  subroutine piecewise_linear_real32(rng, x, edges, weights, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: edges(:)
    class(*), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: edges_copy
    type(mxg_numbers), target :: weights_copy
    type(mxg_request), target :: request

    call request%add_array(edges, edges_copy)
    call request%add_array(weights, weights_copy)
    call request%fill_real32(rng, 34, x, stat, errmsg)
  end subroutine piecewise_linear_real32

  subroutine multivariate_normal_real64(rng, x, mean, cov, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mean(:)
    class(*), intent(in) :: cov(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: mean_copy
    type(mxg_numbers), target :: cov_copy
    type(mxg_request), target :: request

    call request%add_array(mean, mean_copy)
    call request%add_array(cov, cov_copy)
    call request%fill_real64(rng, 35, x, stat, errmsg)
  end subroutine multivariate_normal_real64

  subroutine multivariate_normal_real32(rng, x, mean, cov, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mean(:)
    class(*), intent(in) :: cov(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: mean_copy
    type(mxg_numbers), target :: cov_copy
    type(mxg_request), target :: request

    call request%add_array(mean, mean_copy)
    call request%add_array(cov, cov_copy)
    call request%fill_real32(rng, 35, x, stat, errmsg)
  end subroutine multivariate_normal_real32

  subroutine multivariate_normal_factor_real64(rng, x, mean, factor, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mean(:)
    class(*), intent(in) :: factor(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: mean_copy
    type(mxg_numbers), target :: factor_copy
    type(mxg_request), target :: request

    call request%add_array(mean, mean_copy)
    call request%add_array(factor, factor_copy)
    call request%fill_real64(rng, 36, x, stat, errmsg)
  end subroutine multivariate_normal_factor_real64

  subroutine multivariate_normal_factor_real32(rng, x, mean, factor, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: mean(:)
    class(*), intent(in) :: factor(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: mean_copy
    type(mxg_numbers), target :: factor_copy
    type(mxg_request), target :: request

    call request%add_array(mean, mean_copy)
    call request%add_array(factor, factor_copy)
    call request%fill_real32(rng, 36, x, stat, errmsg)
  end subroutine multivariate_normal_factor_real32

  subroutine dirichlet_real64(rng, x, alpha, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: alpha_copy
    type(mxg_request), target :: request

    call request%add_array(alpha, alpha_copy)
    call request%fill_real64(rng, 37, x, stat, errmsg)
  end subroutine dirichlet_real64

  subroutine dirichlet_real32(rng, x, alpha, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: alpha(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: alpha_copy
    type(mxg_request), target :: request

    call request%add_array(alpha, alpha_copy)
    call request%fill_real32(rng, 37, x, stat, errmsg)
  end subroutine dirichlet_real32

  subroutine multinomial_int64(rng, x, n, pvals, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: pvals(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: pvals_copy
    type(mxg_request), target :: request

    call request%add(n)
    call request%add_array(pvals, pvals_copy)
    call request%fill_int64(rng, 38, x, stat, errmsg)
  end subroutine multinomial_int64

  subroutine multinomial_int32(rng, x, n, pvals, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: n
    class(*), intent(in) :: pvals(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: pvals_copy
    type(mxg_request), target :: request

    call request%add(n)
    call request%add_array(pvals, pvals_copy)
    call request%fill_int32(rng, 38, x, stat, errmsg)
  end subroutine multinomial_int32

  subroutine multivariate_hypergeometric_int64(rng, x, colors, nsample, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: colors(:)
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: colors_copy
    type(mxg_request), target :: request

    call request%add_array(colors, colors_copy)
    call request%add(nsample)
    call request%fill_int64(rng, 39, x, stat, errmsg)
  end subroutine multivariate_hypergeometric_int64

  subroutine multivariate_hypergeometric_int32(rng, x, colors, nsample, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: colors(:)
    class(*), intent(in) :: nsample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: colors_copy
    type(mxg_request), target :: request

    call request%add_array(colors, colors_copy)
    call request%add(nsample)
    call request%fill_int32(rng, 39, x, stat, errmsg)
  end subroutine multivariate_hypergeometric_int32

  subroutine categorical_int64(rng, x, p, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: p_copy
    type(mxg_request), target :: request

    request%origin = 1
    call request%add_array(p, p_copy)
    call request%fill_int64(rng, 40, x, stat, errmsg)
  end subroutine categorical_int64

  subroutine categorical_int32(rng, x, p, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(int32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: p(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: p_copy
    type(mxg_request), target :: request

    request%origin = 1
    call request%add_array(p, p_copy)
    call request%fill_int32(rng, 40, x, stat, errmsg)
  end subroutine categorical_int32

  subroutine unit_vector_real64(rng, x, dimension, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: dimension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(dimension)
    call request%fill_real64(rng, 41, x, stat, errmsg)
  end subroutine unit_vector_real64

  subroutine unit_vector_real32(rng, x, dimension, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: dimension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(dimension)
    call request%fill_real32(rng, 41, x, stat, errmsg)
  end subroutine unit_vector_real32

  subroutine permuted_real64(rng, x, items, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: items(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: items_copy
    type(mxg_request), target :: request

    call request%add_array(items, items_copy)
    call request%fill_real64(rng, 42, x, stat, errmsg)
  end subroutine permuted_real64

  subroutine permuted_real32(rng, x, items, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in) :: items(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_numbers), target :: items_copy
    type(mxg_request), target :: request

    call request%add_array(items, items_copy)
    call request%fill_real32(rng, 42, x, stat, errmsg)
  end subroutine permuted_real32

  subroutine laplace_real64(rng, x, loc, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real64), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(loc, 0.0_real64)
    call request%add(scale, 1.0_real64)
    call request%fill_real64(rng, 43, x, stat, errmsg)
  end subroutine laplace_real64

  subroutine laplace_real32(rng, x, loc, scale, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    real(real32), intent(inout), contiguous, target :: x(..)
    class(*), intent(in), optional :: loc
    class(*), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_request), target :: request

    call request%add(loc, 0.0_real64)
    call request%add(scale, 1.0_real64)
    call request%fill_real32(rng, 43, x, stat, errmsg)
  end subroutine laplace_real32

end module mxg
