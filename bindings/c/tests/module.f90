! Checks the module. With an argument it must stop with a message.
program module_test
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use mxg, only: mxg_bernoulli, mxg_dirichlet, mxg_gamma, mxg_integers, mxg_normal, mxg_poisson, &
                 mxg_rng, mxg_uniform, mxg_weighted
  implicit none(type, external)

  call shapes_and_copies()
  call errors()

contains

  subroutine check(condition, what)
    logical, intent(in) :: condition
    character(*), intent(in) :: what

    if (condition) return
    print *, what
    error stop 2
  end subroutine check

  subroutine shapes_and_copies()
    type(mxg_rng) :: rng, twin, many(2)
    real(real64) :: one, line(2400), cube(20, 60, 4), shares(3, 5), none(0)
    real(real32) :: rounded(2400), small
    integer :: dice(50), i
    logical :: mask(10, 10)

    call rng%seed(42)
    twin = rng
    many = rng
    call mxg_normal(rng, line, scale=2)
    cube = 0
    call mxg_normal(twin, cube(::2, :, :), 0.0, 2.0_real64)
    call check(maxval(abs([cube(::2, :, :)] - line)) <= 0 .and. maxval(abs(cube(2::2, :, :))) <= 0, "a section")
    call mxg_normal(many(1), rounded, 0, 2)
    call check(maxval(abs(rounded - real(line, real32))) <= 0, "real32")
    do i = 1, size(line)
      call mxg_normal(many(2), one, scale=2_int64)
      call check(abs(one - line(i)) <= 0, "scalars")
    end do
    call mxg_normal(rng, none)
    call check(rng%save() == twin%save() .and. rng%save() == many(2)%save(), "positions")

    call twin%load("  "//rng%save())
    call twin%advance(-2400)
    call mxg_normal(twin, one, scale=2)
    call check(abs(one - line(1)) <= 0, "load and advance")
    twin = rng%stream(1)
    call check(rng%save() /= twin%save(), "streams")

    twin = rng
    call mxg_uniform(twin, line)
    do i = 1, size(line)
      call check(abs(rng%uniform() - line(i)) <= 0, "the function uniform")
    end do
    call mxg_normal(twin, line)
    do i = 1, size(line)
      call check(abs(rng%normal() - line(i)) <= 0, "the function normal")
    end do
    call mxg_gamma(twin, rounded, 2)
    do i = 1, size(rounded)
      call mxg_gamma(rng, small, 2)
      call check(abs(small - rounded(i)) <= 0, "scalars of real32")
    end do

    call rng%seed(generator="mxg521-32 ")
    call mxg_integers(rng, dice, 1, 6)
    call check(all(dice >= 1 .and. dice <= 6), "integers")
    call mxg_weighted(rng, dice, [0, 1])
    call check(all(dice == 2), "indices count from 1")
    call mxg_bernoulli(rng, mask, 1)
    call check(all(mask), "bernoulli")
    call mxg_dirichlet(rng, shares, [1.0, 2.0, 0.5])
    call check(all(abs(sum(shares, 1) - 1) < 1e-15_real64), "vectors")
    call mxg_poisson(rng, dice, 40)
    call mxg_gamma(rng, line, 2.5)
  end subroutine shapes_and_copies

  subroutine errors()
    type(mxg_rng) :: rng
    character(200) :: message
    real(real64) :: x
    integer :: stat
    integer(int32) :: small

    call mxg_uniform(rng, x, stat=stat, errmsg=message)
    call check(stat /= 0 .and. index(message, "rng%seed") > 0, "no seed")
    call rng%seed(-1, stat=stat)
    call check(stat /= 0, "a negative seed")
    call rng%seed(1, "mxg19973-64", stat, message)
    call check(stat /= 0 .and. index(message, "mxg19937-64") > 0, "a bad name")
    call rng%load("junk", stat)
    call check(stat /= 0, "a bad state")
    call rng%seed(1, stat=stat)
    call check(stat == 0, "success")
    call mxg_normal(rng, x, "one", stat=stat)
    call check(stat /= 0, "a parameter of text")
    call mxg_poisson(rng, small, 1e12, stat, message)
    call check(stat /= 0 .and. index(message, "int64") > 0, "a count too large")
    if (command_argument_count() > 0) call mxg_normal(rng, x, 0, -1)
  end subroutine errors

end program module_test
