! Values beside those of random_number, by turns. Prints the best nanoseconds as lines of JSON.
program fortran_speed
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use mxg, only: mxg_gamma, mxg_rng, mxg_uniform
  implicit none(type, external)

  integer, parameter :: n = 20000
  character(*), parameter :: works(4) = [character(20) :: &
                             "an array of uniforms", "a single uniform", "a single normal", "a single gamma(2.5)"]
  character(*), parameter :: whos(2) = [character(4) :: "mxg", "peer"]
  type(mxg_rng) :: rng
  real(real64), allocatable, volatile :: x(:)
  real(real64) :: best(7)
  integer(int64) :: start, finish, rate
  integer :: round, turn

  allocate (x(n))
  call rng%seed(1)
  best = huge(best)
  do round = 1, 200
    do turn = 1, 7
      call system_clock(start, rate)
      call work(turn)
      call system_clock(finish)
      best(turn) = min(best(turn), 1e9_real64*real(finish - start, real64)/real(rate*n, real64))
    end do
  end do
  do turn = 1, 7
    print "(5a, f9.4, a)", '{"group": "Fortran", "work": "', trim(works((turn + 1)/2)), '", "who": "', &
      trim(whos(2 - mod(turn, 2))), '", "ns": ', best(turn), "}"
  end do

contains

  subroutine work(turn)
    integer, intent(in) :: turn
    real(real64) :: u(2)
    integer :: i

    select case (turn)
    case (1)
      call mxg_uniform(rng, x)
    case (2)
      call random_number(x)
    case (3)
      do i = 1, n
        x(i) = rng%uniform()
      end do
    case (4)
      do i = 1, n
        call random_number(x(i))
      end do
    case (5)
      do i = 1, n
        x(i) = rng%normal()
      end do
    case (7)
      do i = 1, n
        call mxg_gamma(rng, x(i), 2.5_real64)
      end do
    case default
      ! The method of Box and Muller, as programs write it for themselves.
      do i = 1, n
        call random_number(u)
        x(i) = sqrt(-2*log(1 - u(1)))*cos(8*atan(1.0_real64)*u(2))
      end do
    end select
  end subroutine work

end program fortran_speed
