! Prices an Asian call option by Monte Carlo. It prints the same digits as option_price.cpp.
program option_price
  use, intrinsic :: iso_fortran_env, only: real64
  use mxg, only: mxg_lognormal, mxg_rng
  implicit none(type, external)

  integer, parameter :: tasks = 64, paths = 2000, days = 250
  real(real64), parameter :: spot = 100, strike = 100, volatility = 0.2_real64
  real(real64), parameter :: variance = volatility*volatility/days
  type(mxg_rng) :: root
  real(real64) :: total
  integer :: task

  ! A stream for each task, and a sum in the order of the tasks.
  call root%seed(42)
  total = 0
  do task = 0, tasks - 1
    total = total + payoffs(root%stream(task))
  end do
  print "(f0.15)", total/(tasks*paths)

contains

  !> The sum of one task's payoffs, without interest.
  real(real64) function payoffs(start)
    type(mxg_rng), intent(in) :: start
    type(mxg_rng) :: rng
    real(real64) :: factors(days), price, prices
    integer :: path, day

    rng = start
    payoffs = 0
    do path = 1, paths
      call mxg_lognormal(rng, factors, -0.5_real64*variance, sqrt(variance))
      price = spot
      prices = 0
      do day = 1, days
        price = price*factors(day)
        prices = prices + price
      end do
      payoffs = payoffs + max(prices/days - strike, 0.0_real64)
    end do
  end function payoffs

end program option_price
