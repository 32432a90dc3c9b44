! Every way of passing an array must give what a contiguous copy gives, for results and for parameters.
program arrays_test
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use mxg, only: mxg_bernoulli, mxg_binomial, mxg_categorical, mxg_multivariate_normal, mxg_normal, mxg_permutation, &
                 mxg_poisson, mxg_rng, mxg_shuffle, mxg_uniform, mxg_weighted
  implicit none(type, external)

  type :: site
    integer(int32) :: count
    real(real64) :: rate, other
    logical :: is_open
  end type site

  integer, parameter :: n = 12
  type(mxg_rng) :: root, g
  type(site), target :: sites(n)
  real(real64), target :: a(3, n)
  real(real64), pointer :: pointed(:)
  real(real64) :: expected(n), rates(n), x(n)
  complex(real64) :: z(n)

  call root%seed(42)
  call results()
  call lists()
  if (command_argument_count() == 0) call parameters()
  call vectors()
  call orders()

contains

  subroutine check(condition, what)
    logical, intent(in) :: condition
    character(*), intent(in) :: what

    g = root
    if (condition) return
    print *, what
    error stop 2
  end subroutine check

  logical function same(first, second)
    real(real64), intent(in) :: first(:), second(:)

    same = all(abs(first - second) <= 0)
  end function same

  subroutine results()
    real(real64) :: deep(2, 1, 2, 1, 1, 3, 2)
    integer(int32) :: counts(n)
    logical :: mask(n)

    g = root
    call mxg_uniform(g, expected)
    a = 7
    g = root
    call mxg_uniform(g, a(2, n:1:-1))
    call check(same(a(2, n:1:-1), expected) .and. count(a > 1) == 2*n, "a section")
    if (command_argument_count() > 0) return
    a = 7
    associate (row => a(2, :))
      call mxg_uniform(g, row)
    end associate
    call check(same(a(2, :), expected) .and. count(a > 1) == 2*n, "an associate name")
    sites = site(0, 0, 7, .false.)
    call mxg_uniform(g, sites%rate)
    call check(same(sites%rate, expected) .and. all(sites%other > 1), "a component")
    sites%rate = 0
    pointed => sites%rate
    call mxg_uniform(g, pointed)
    call check(same(sites%rate, expected) .and. all(sites%other > 1), "a pointer")
    sites%rate = 0
    associate (part => sites%rate)
      call mxg_uniform(g, part)
    end associate
    call check(same(sites%rate, expected) .and. all(sites%other > 1), "an associated component")
    call mxg_uniform(g, a(2, 1:0))
    call mxg_uniform(g, deep(:, :, :, :, :, :, 2:2))
    call check(same([deep(:, :, :, :, :, :, 2)], expected), "no elements, and rank 7")
    call mxg_poisson(g, counts, 5)
    g = root
    call mxg_poisson(g, sites%count, 5)
    call check(all(sites%count == counts), "a component of integers")
    call mxg_bernoulli(g, mask)
    g = root
    call mxg_bernoulli(g, sites%is_open)
    call check(all(sites%is_open .eqv. mask) .and. any(mask), "a component of logicals")
  end subroutine results

  subroutine lists()
    integer :: wanted(200), k(200), stat

    rates = expected**4
    sites = site(9, 0, 7, .true.)
    sites%rate = rates
    a(2, :) = rates
    z = cmplx(7, rates, real64)
    pointed => sites%rate
    call mxg_weighted(g, wanted, rates)
    g = root
    call mxg_weighted(g, k, sites%rate)
    call check(all(k == wanted), "weights in a component")
    call mxg_weighted(g, k, pointed)
    call check(all(k == wanted), "weights through a pointer")
    call mxg_weighted(g, k, a(2, :))
    call check(all(k == wanted), "weights in a section")
    associate (row => a(2, :))
      call mxg_weighted(g, k, row)
    end associate
    call check(all(k == wanted), "weights with an associate name")
    call mxg_weighted(g, k, aimag(z))
    call check(all(k == wanted), "weights in an expression")
    call mxg_weighted(g, k, rates(1:0), stat)
    call check(stat /= 0, "no weights")
    call mxg_categorical(g, k(:2), reshape([0, 0, 0, 1, 1, 0], [2, 3]))
    call check(all(k(:2) == [3, 2]), "a matrix has its rows")
  end subroutine lists

  subroutine parameters()
    real(real64) :: plane(3, 4)
    real(real32) :: narrow(n)
    integer(int64) :: counts(n), one
    integer :: i, stat
    logical :: mask(n)

    do i = 1, n
      call mxg_normal(g, expected(i), 9, rates(i))
    end do
    g = root
    call mxg_normal(g, x, 9, rates)
    call check(same(x, expected), "an array after a scalar")
    call mxg_normal(g, x, sites%count, sites%rate)
    call check(same(x, expected), "parameters in components")
    call mxg_normal(g, x, scale=pointed, loc=9.0_real32)
    call check(same(x, expected), "a parameter through a pointer")
    associate (row => a(2, :))
      call mxg_normal(g, x, sites%count, row)
      call check(same(x, expected), "a later parameter with an associate name")
      call mxg_normal(g, x, 9, row)
      call check(same(x, expected), "a parameter with an associate name")
    end associate
    call mxg_normal(g, plane, 9, reshape(rates, [3, 4]))
    call check(same([plane], expected), "a parameter of rank 2")
    call mxg_normal(g, x(1:0), rates(1:0))
    call mxg_normal(g, narrow, 0*rates + 9, a(2, :))
    call check(all(abs(narrow - real(expected, real32)) <= 0), "no parameters, an expression, and real32")
    x = rates
    call mxg_normal(g, x, 9, x)
    call check(same(x, expected), "a parameter that is the result")
    call mxg_binomial(g, counts, sites%count, 0.5)
    g = root
    do i = 1, n
      call mxg_binomial(g, one, 9, 0.5)
      if (one /= counts(i)) call check(.false., "a scalar after an array")
    end do
    call mxg_bernoulli(g, mask, [(mod(i, 2), i=1, n)])
    call check(all(mask(1::2)) .and. .not. any(mask(2::2)), "chances")
    call mxg_normal(g, x, rates(2:), stat=stat)
    call check(stat /= 0, "too few parameters")
    call mxg_normal(g, plane, reshape(rates, [4, 3]), stat=stat)
    call check(stat /= 0, "parameters of another shape")
    call mxg_normal(g, counts, rates, stat=stat)
    call check(stat /= 0, "reals into integers")
    call mxg_poisson(g, mask, rates, stat=stat)
    call check(stat /= 0, "counts into logicals")
    call mxg_normal(g, x, z, stat=stat)
    call check(stat /= 0, "complex parameters")
  end subroutine parameters

  subroutine vectors()
    real(real64) :: wrong(6, 2), right(2, 6)
    integer :: stat

    call mxg_multivariate_normal(g, wrong, [0, 100], reshape([1, 0, 0, 1], [2, 2]), stat)
    call check(stat /= 0, "vectors along the second dimension")
    call mxg_multivariate_normal(g, right, [0, 100], reshape([1, 0, 0, 1], [2, 2]))
    call check(all(right(1, :) < 50 .and. right(2, :) > 50), "vectors along the first")
  end subroutine vectors

  subroutine orders()
    integer(int32) :: order(n)
    integer :: i

    call mxg_permutation(g, order)
    call check(all([(count(order == i) == 1, i=1, n)]), "a permutation")
    sites%rate = rates
    call mxg_shuffle(g, sites%rate)
    call mxg_shuffle(g, order(1:0))
    call check(same(sites%rate, rates(order)), "a shuffle")
    print "(*(i0, 1x))", order
  end subroutine orders

end program arrays_test
