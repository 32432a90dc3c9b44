! Generators and keyed streams are plain values, in threads too. It prints normals of known addresses.
program values_test
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use mxg, only: mxg_dirichlet, mxg_gamma, mxg_keyed, mxg_keyed_array, mxg_normal, mxg_poisson, mxg_rng
  implicit none(type, external)

  call copies()
  call threads()
  call keyed_streams()

contains

  recursive subroutine check(condition, what)
    logical, intent(in) :: condition
    character(*), intent(in) :: what

    if (condition) return
    print *, what
    error stop 2
  end subroutine check

  subroutine copies()
    type(mxg_rng) :: a, b, c, many(4)
    integer(int64), allocatable :: words(:)
    real(real64) :: first
    integer :: k

    call a%seed(1)
    call b%seed(2, "mxg44497-128")
    c = merge(a, b, command_argument_count() < 9)
    first = c%uniform()
    call check(abs(a%uniform() - first) <= 0, "merge")
    allocate (words, source=transfer(b, [0_int64]))
    c = transfer(words, c)
    first = c%normal()
    call check(abs(b%normal() - first) <= 0, "transfer")
    deallocate (words)
    many = [(a%stream(k), k=1, 4)]
    c = a%stream(3)
    call check(many(3)%save() == c%save(), "a constructor")
  end subroutine copies

  subroutine threads()
    type(mxg_rng) :: roots(2)
    integer :: i

    call roots(1)%seed(1)
    call roots(2)%seed(1, "mxg521-32")
    !$omp parallel do num_threads(4) schedule(static, 1)
    do i = 1, 400
      call resume(roots(mod(i, 2) + 1))
    end do
  end subroutine threads

  recursive subroutine resume(root)
    type(mxg_rng), intent(in) :: root
    type(mxg_rng) :: rng, twin
    real(real64) :: x(600), y(600)

    rng = root
    call twin%load(rng%save())
    call mxg_gamma(rng, x, 2.5)
    call mxg_gamma(twin, y, 2.5)
    call check(all(abs(x - y) <= 0), "threads")
  end subroutine resume

  pure recursive subroutine agent(id, rate, kick, contacts, shares)
    integer, intent(in) :: id
    real(real64), intent(in) :: rate
    real(real64), intent(inout) :: kick(3), shares(2)
    integer, intent(inout) :: contacts
    type(mxg_keyed) :: k

    k = mxg_keyed(42, "infection", 365, id)
    call mxg_normal(k, kick)
    call mxg_poisson(k, contacts, rate)
    call mxg_dirichlet(k, shares, [1, 2])
  end subroutine agent

  subroutine keyed_streams()
    integer, parameter :: n = 700
    character(20), parameter :: padded(2) = [character(20) :: "other", "infection"]
    type(mxg_keyed) :: k, unset
    type(mxg_keyed_array) :: streams
    real(real64) :: rates(n), kicks(3, n, 2), shares(2, n, 2), again, wrong(n, 3)
    integer :: ids(n), contacts(n, 2), i, stat

    ids = [(1000004 - i**2, i=1, n)]
    rates = [(0.1_real64*i, i=1, n)]
    do concurrent(i=1:n)
      call agent(ids(i), rates(i), kicks(:, i, 1), contacts(i, 1), shares(:, i, 1))
    end do
    k = mxg_keyed(42_int64)
    k = k%at(padded(2 - command_argument_count()), 365.0)
    streams = k%at_each(ids)
    call mxg_normal(streams, wrong, stat=stat)
    call check(stat /= 0, "the ids lie along the last dimension")
    call mxg_normal(streams, kicks(:, :, 2))
    call mxg_poisson(streams, contacts(:, 2), rates)
    call mxg_dirichlet(streams, shares(:, :, 2), [1, 2])
    call check(all(abs(kicks(:, :, 1) - kicks(:, :, 2)) <= 0) .and. all(contacts(:, 1) == contacts(:, 2)) &
               .and. all(abs(shares(:, :, 1) - shares(:, :, 2)) <= 0), "an array of ids")
    k = mxg_keyed(42, trim(padded(2)), 365, ids(1))
    call k%seek(1)
    call mxg_normal(k, again)
    call check(abs(again - kicks(2, 1, 1)) <= 0 .and. k%position() == 2, "seek")
    call mxg_normal(unset, again, stat=stat)
    call check(stat /= 0, "no address")
    print "(*(es25.17))", kicks(:, 1, 1)
  end subroutine keyed_streams

end program values_test
