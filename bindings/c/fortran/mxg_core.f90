! The generator, and the calls into the library. Programs use the module mxg, not this one.
! SPDX-License-Identifier: MIT OR Apache-2.0
module mxg_core
  use, intrinsic :: iso_c_binding, only: c_associated, c_bool, c_char, c_double, c_f_pointer, c_int, c_int64_t, &
                                         c_loc, c_null_char, c_null_ptr, c_ptr, c_size_t
  use, intrinsic :: iso_fortran_env, only: error_unit, int32, int64, real32, real64
  implicit none(type, external)
  private
  public :: mxg_rng, mxg_request, mxg_numbers, infinity

  !> A generator. Its whole state is an array, so a copy is independent and nothing leaks.
  type :: mxg_rng
    private
    integer(int64), allocatable :: flat(:)
  contains
    procedure :: seed, uniform, normal, stream, advance, save, load
  end type mxg_rng

  !> mxg_argument of mxg.h.
  type, bind(c) :: argument
    type(c_ptr) :: reals, integers
    integer(c_size_t) :: length, width
  end type argument

  !> The copy of a vector or matrix, which must last as long as its request.
  type :: mxg_numbers
    private
    real(real64), allocatable :: reals(:)
    integer(int64), allocatable :: integers(:)
  end type mxg_numbers

  integer, parameter :: most = 6, draws_ahead = 512

  !> The parameters of one call. It must be a target, since it points into itself.
  type :: mxg_request
    !> What is added to integer values.
    integer :: origin = 0
    integer, private :: count = 0
    logical, private :: numeric = .true.
    type(argument), private :: given(most)
    real(real64), private :: reals(most)
    integer(int64), private :: integers(most)
  contains
    procedure :: add, fill_real64, fill_real32, fill_int64, fill_int32, fill_logical
    procedure, private :: add_vector, add_matrix, fill
    generic :: add_array => add_vector, add_matrix
  end type mxg_request

  ! Values of mxg_element and mxg_status.
  integer(c_int), parameter :: doubles = 0, floats = 1, int64s = 2, bools = 3
  integer, parameter :: bad_state = 4, bad_capacity = 5, bad_parameter = 8

  interface
    integer(c_int) function mxg_new(name, seed, out) bind(c)
      import :: c_char, c_int, c_int64_t, c_ptr
      implicit none(type, external)
      character(kind=c_char), intent(in) :: name(*)
      integer(c_int64_t), value :: seed
      type(c_ptr), intent(inout) :: out
    end function mxg_new
    integer(c_int) function mxg_new_entropy(name, out) bind(c)
      import :: c_char, c_int, c_ptr
      implicit none(type, external)
      character(kind=c_char), intent(in) :: name(*)
      type(c_ptr), intent(inout) :: out
    end function mxg_new_entropy
    integer(c_int) function mxg_load(saved, size, out) bind(c)
      import :: c_char, c_int, c_ptr, c_size_t
      implicit none(type, external)
      character(kind=c_char), intent(in) :: saved(*)
      integer(c_size_t), value :: size
      type(c_ptr), intent(inout) :: out
    end function mxg_load
    integer(c_int) function mxg_stream(rng, k, out) bind(c)
      import :: c_int, c_int64_t, c_ptr
      implicit none(type, external)
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: k
      type(c_ptr), intent(inout) :: out
    end function mxg_stream
    integer(c_int) function mxg_advance(rng, draws) bind(c)
      import :: c_int, c_int64_t, c_ptr
      implicit none(type, external)
      type(c_ptr), value :: rng
      integer(c_int64_t), value :: draws
    end function mxg_advance
    integer(c_size_t) function mxg_save_size(rng) bind(c)
      import :: c_ptr, c_size_t
      implicit none(type, external)
      type(c_ptr), value :: rng
    end function mxg_save_size
    integer(c_int) function mxg_save(rng, out, capacity) bind(c)
      import :: c_char, c_int, c_ptr, c_size_t
      implicit none(type, external)
      type(c_ptr), value :: rng
      character(kind=c_char), intent(inout) :: out(*)
      integer(c_size_t), value :: capacity
    end function mxg_save
    subroutine mxg_free(rng) bind(c)
      import :: c_ptr
      implicit none(type, external)
      type(c_ptr), value :: rng
    end subroutine mxg_free
    integer(c_size_t) function mxg_flat_words(rng) bind(c)
      import :: c_ptr, c_size_t
      implicit none(type, external)
      type(c_ptr), value :: rng
    end function mxg_flat_words
    integer(c_int) function mxg_flatten(rng, flat, words) bind(c)
      import :: c_int, c_int64_t, c_ptr, c_size_t
      implicit none(type, external)
      type(c_ptr), value :: rng
      integer(c_int64_t), intent(inout) :: flat(*)
      integer(c_size_t), value :: words
    end function mxg_flatten
    integer(c_int) function mxg_unflatten(flat, words, out) bind(c)
      import :: c_int, c_int64_t, c_ptr, c_size_t
      implicit none(type, external)
      integer(c_int64_t), intent(in) :: flat(*)
      integer(c_size_t), value :: words
      type(c_ptr), intent(inout) :: out
    end function mxg_unflatten
    integer(c_int) function mxg_flat_sample(flat, words, which, given, count, element, out, length) bind(c)
      import :: argument, c_int, c_int64_t, c_ptr, c_size_t
      implicit none(type, external)
      integer(c_int64_t), intent(inout) :: flat(*)
      integer(c_size_t), value :: words, count, length
      integer(c_int), value :: which, element
      type(argument), intent(in) :: given(*)
      type(c_ptr), value :: out
    end function mxg_flat_sample
    real(c_double) function mxg_normal_of(draw) bind(c)
      import :: c_double, c_int64_t
      implicit none(type, external)
      integer(c_int64_t), value :: draw
    end function mxg_normal_of
    type(c_ptr) function mxg_last_error() bind(c)
      import :: c_ptr
      implicit none(type, external)
    end function mxg_last_error
    integer(c_size_t) function strlen(text) bind(c)
      import :: c_ptr, c_size_t
      implicit none(type, external)
      type(c_ptr), value :: text
    end function strlen
  end interface

contains

  !> It is made from its bits, so that no flag is raised.
  pure real(real64) function infinity()
    infinity = transfer(shiftl(2047_int64, 52), 1.0_real64)
  end function infinity

  !> Passes a status to stat and errmsg. Without stat, a failure stops the program. The message is
  !> the library's unless one is given.
  subroutine report(status, stat, errmsg, message)
    integer, intent(in) :: status
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(*), intent(in), optional :: message
    character(kind=c_char), pointer :: letters(:)
    character(:), allocatable :: text

    if (present(stat)) stat = status
    if (status == 0) return
    if (present(message)) then
      text = message
    else
      call c_f_pointer(mxg_last_error(), letters, [strlen(mxg_last_error())])
      text = transfer(letters, repeat(" ", size(letters)))
    end if
    if (present(errmsg)) errmsg = text
    if (present(stat)) return
    write (error_unit, "(2a)") "mxg: ", text
    error stop 1
  end subroutine report

  !> Takes over a generator of the library, if the call that made it succeeded.
  subroutine adopt(rng, status, handle, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(c_int), intent(in) :: status
    type(c_ptr), intent(in) :: handle
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable :: flat(:)
    integer :: outcome

    outcome = status
    if (outcome == 0) then
      allocate (flat(mxg_flat_words(handle)))
      outcome = mxg_flatten(handle, flat, size(flat, kind=c_size_t))
      if (outcome == 0) call move_alloc(flat, rng%flat)
    end if
    call mxg_free(handle)
    call report(outcome, stat, errmsg)
  end subroutine adopt

  logical function is_seeded(rng, stat, errmsg)
    type(mxg_rng), intent(in) :: rng
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg

    is_seeded = allocated(rng%flat)
    if (.not. is_seeded) call report(bad_state, stat, errmsg, "the generator has no state; call rng%seed(42) first")
  end function is_seeded

  !> A generator of the library at the same position, or else a null pointer.
  type(c_ptr) function opened(rng, stat, errmsg)
    type(mxg_rng), intent(in) :: rng
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: handle

    handle = c_null_ptr
    if (is_seeded(rng, stat, errmsg)) then
      call report(mxg_unflatten(rng%flat, size(rng%flat, kind=c_size_t), handle), stat, errmsg)
    end if
    opened = handle
  end function opened

  !> Whether this is an integer of 32 or 64 bits, and at least `least`.
  logical function is_whole(given, least, number, stat, errmsg)
    class(*), intent(in) :: given
    integer(int64), intent(in) :: least
    integer(int64), intent(out) :: number
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg

    number = least - 1
    select type (given)
    type is (integer(int32))
      number = given
    type is (integer(int64))
      number = given
    end select
    is_whole = number >= least
    if (.not. is_whole) call report(bad_parameter, stat, errmsg, &
                                    "give an integer of 32 or 64 bits; a seed or a stream must not be negative")
  end function is_whole

  !> Starts from an integer, or else from the system's entropy. The default generator is mxg19937-me2.
  subroutine seed(rng, number, generator, stat, errmsg)
    class(mxg_rng), intent(inout) :: rng
    class(*), intent(in), optional :: number
    character(*), intent(in), optional :: generator
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(:), allocatable :: name
    integer(int64) :: wide
    integer(c_int) :: status
    type(c_ptr) :: handle

    name = "mxg19937-me2"
    if (present(generator)) name = trim(generator)
    handle = c_null_ptr
    if (present(number)) then
      if (.not. is_whole(number, 0_int64, wide, stat, errmsg)) return
      status = mxg_new(name//c_null_char, wide, handle)
    else
      status = mxg_new_entropy(name//c_null_char, handle)
    end if
    call adopt(rng, status, handle, stat, errmsg)
  end subroutine seed

  !> Takes one of the draws that were made ahead, if one is left. The first word is its place among them.
  logical function took(rng, draw)
    type(mxg_rng), intent(inout) :: rng
    integer(int64), intent(out) :: draw

    draw = 0
    took = allocated(rng%flat)
    if (took) took = rng%flat(1) >= 0 .and. rng%flat(1) < draws_ahead
    if (.not. took) return
    draw = rng%flat(rng%flat(1) + 2)
    rng%flat(1) = rng%flat(1) + 1
  end function took

  !> A value of the distribution with this number, for the parameters 0 and 1.
  real(real64) function standard(rng, which) result(x)
    type(mxg_rng), intent(inout) :: rng
    integer, intent(in) :: which
    type(mxg_request), target :: request

    x = 0
    call request%add(0)
    call request%add(1)
    call request%fill_real64(rng, which, x)
  end function standard

  !> A uniform value on [0, 1), as from mxg_uniform, but quicker.
  real(real64) function uniform(rng)
    class(mxg_rng), intent(inout) :: rng
    integer(int64) :: draw

    if (took(rng, draw)) then
      uniform = real(shiftr(draw, 11), real64)*2.0_real64**(-53)
    else
      uniform = standard(rng, 0)
    end if
  end function uniform

  !> A standard normal value, as from mxg_normal, but quicker.
  real(real64) function normal(rng)
    class(mxg_rng), intent(inout) :: rng
    integer(int64) :: draw

    if (took(rng, draw)) then
      normal = mxg_normal_of(draw)
    else
      normal = standard(rng, 1)
    end if
  end function normal

  !> A copy that is k streams ahead: stream k, if this generator is freshly seeded.
  function stream(rng, k, stat, errmsg) result(copy)
    class(mxg_rng), intent(in) :: rng
    class(*), intent(in) :: k
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_rng) :: copy
    integer(int64) :: wide
    integer(c_int) :: status
    type(c_ptr) :: own, handle

    if (.not. is_whole(k, 0_int64, wide, stat, errmsg)) return
    own = opened(rng, stat, errmsg)
    if (.not. c_associated(own)) return
    handle = c_null_ptr
    status = mxg_stream(own, wide, handle)
    call mxg_free(own)
    call adopt(copy, status, handle, stat, errmsg)
  end function stream

  !> Moves by so many draws, forwards or backwards.
  subroutine advance(rng, draws, stat, errmsg)
    class(mxg_rng), intent(inout) :: rng
    class(*), intent(in) :: draws
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64) :: wide
    type(c_ptr) :: handle

    if (.not. is_whole(draws, 1 - huge(wide), wide, stat, errmsg)) return
    handle = opened(rng, stat, errmsg)
    if (c_associated(handle)) call adopt(rng, mxg_advance(handle, wide), handle, stat, errmsg)
  end subroutine advance

  !> The state as hexadecimal text, which every language loads.
  function save(rng, stat, errmsg) result(text)
    class(mxg_rng), intent(in) :: rng
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(:), allocatable :: text
    character(kind=c_char), allocatable :: bytes(:)
    type(c_ptr) :: handle

    handle = opened(rng, stat, errmsg)
    allocate (bytes(mxg_save_size(handle)))
    text = repeat(" ", 2*size(bytes))
    if (.not. c_associated(handle)) return
    call report(mxg_save(handle, bytes, size(bytes, kind=c_size_t)), stat, errmsg)
    call mxg_free(handle)
    write (text, "(*(z2.2))") iand(ichar(bytes), 255)
  end function save

  !> Resumes from a saved state, as text or as bytes.
  subroutine load(rng, saved, stat, errmsg)
    class(mxg_rng), intent(inout) :: rng
    character(*), intent(in) :: saved
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int) :: status
    type(c_ptr) :: handle

    handle = c_null_ptr
    status = mxg_load(saved, len(saved, kind=c_size_t), handle)
    call adopt(rng, status, handle, stat, errmsg)
  end subroutine load

  !> Adds a number, or its default.
  subroutine add(request, number, default)
    class(mxg_request), intent(inout), target :: request
    class(*), intent(in), optional :: number
    real(real64), intent(in), optional :: default
    integer :: i

    request%count = request%count + 1
    i = request%count
    request%given(i) = argument(c_loc(request%reals(i)), c_null_ptr, 1, 0)
    if (.not. present(number)) then
      request%reals(i) = default
      return
    end if
    select type (number)
    type is (real(real64))
      request%reals(i) = number
    type is (real(real32))
      request%reals(i) = real(number, real64)
    type is (integer(int64))
      request%integers(i) = number
      request%given(i)%integers = c_loc(request%integers(i))
    type is (integer(int32))
      request%integers(i) = number
      request%given(i)%integers = c_loc(request%integers(i))
    class default
      request%numeric = .false.
    end select
  end subroutine add

  subroutine add_vector(request, vector, copy)
    class(mxg_request), intent(inout), target :: request
    class(*), intent(in) :: vector(:)
    type(mxg_numbers), intent(inout), target :: copy

    request%count = request%count + 1
    select type (vector)
    type is (real(real64))
      copy%reals = vector
    type is (real(real32))
      copy%reals = real(vector, real64)
    type is (integer(int64))
      copy%integers = vector
    type is (integer(int32))
      copy%integers = int(vector, int64)
    class default
      request%numeric = .false.
    end select
    request%given(request%count) = argument(c_null_ptr, c_null_ptr, size(vector, kind=c_size_t), 0)
    if (size(vector) == 0) return
    if (allocated(copy%reals)) request%given(request%count)%reals = c_loc(copy%reals)
    if (allocated(copy%integers)) request%given(request%count)%integers = c_loc(copy%integers)
  end subroutine add_vector

  !> The library takes a matrix row after row.
  subroutine add_matrix(request, matrix, copy)
    class(mxg_request), intent(inout), target :: request
    class(*), intent(in) :: matrix(:, :)
    type(mxg_numbers), intent(inout), target :: copy

    select type (matrix)
    type is (real(real64))
      call request%add_vector([transpose(matrix)], copy)
    type is (real(real32))
      call request%add_vector([transpose(matrix)], copy)
    type is (integer(int64))
      call request%add_vector([transpose(matrix)], copy)
    type is (integer(int32))
      call request%add_vector([transpose(matrix)], copy)
    class default
      call request%add_vector([.false.], copy)
    end select
    request%given(request%count)%width = size(matrix, 2, kind=c_size_t)
  end subroutine add_matrix

  !> Whether the library filled the elements at this address.
  logical function fill(request, rng, which, element, out, length, stat, errmsg)
    class(mxg_request), intent(in), target :: request
    type(mxg_rng), intent(inout) :: rng
    integer, intent(in) :: which
    integer(c_int), intent(in) :: element
    type(c_ptr), intent(in) :: out
    integer(c_size_t), intent(in) :: length
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer :: status

    fill = .false.
    if (.not. is_seeded(rng, stat, errmsg)) return
    if (.not. request%numeric) then
      call report(bad_parameter, stat, errmsg, "a parameter must be a real or an integer, of 32 or 64 bits")
      return
    end if
    status = mxg_flat_sample(rng%flat, size(rng%flat, kind=c_size_t), which, request%given, &
                             int(request%count, c_size_t), element, out, length)
    call report(status, stat, errmsg)
    fill = status == 0
  end function fill

  subroutine fill_real64(request, rng, which, x, stat, errmsg)
    class(mxg_request), intent(in), target :: request
    type(mxg_rng), intent(inout) :: rng
    integer, intent(in) :: which
    real(real64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg

    if (request%fill(rng, which, doubles, c_loc(x), size(x, kind=c_size_t), stat, errmsg)) return
  end subroutine fill_real64

  subroutine fill_real32(request, rng, which, x, stat, errmsg)
    class(mxg_request), intent(in), target :: request
    type(mxg_rng), intent(inout) :: rng
    integer, intent(in) :: which
    real(real32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg

    if (request%fill(rng, which, floats, c_loc(x), size(x, kind=c_size_t), stat, errmsg)) return
  end subroutine fill_real32

  subroutine fill_int64(request, rng, which, x, stat, errmsg)
    class(mxg_request), intent(in), target :: request
    type(mxg_rng), intent(inout) :: rng
    integer, intent(in) :: which
    integer(int64), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), pointer :: values(:)

    if (.not. request%fill(rng, which, int64s, c_loc(x), size(x, kind=c_size_t), stat, errmsg)) return
    if (request%origin == 0 .or. size(x) == 0) return
    call c_f_pointer(c_loc(x), values, [size(x, kind=int64)])
    values = values + request%origin
  end subroutine fill_int64

  !> A value that is too large is an error, after which the generator has moved.
  subroutine fill_int32(request, rng, which, x, stat, errmsg)
    class(mxg_request), intent(in), target :: request
    type(mxg_rng), intent(inout) :: rng
    integer, intent(in) :: which
    integer(int32), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable, target :: wide(:)
    integer(int32), pointer :: values(:)

    allocate (wide(size(x, kind=int64)))
    if (.not. request%fill(rng, which, int64s, c_loc(wide), size(x, kind=c_size_t), stat, errmsg)) return
    if (any(wide > huge(x) - request%origin .or. wide < -huge(x) - 1_int64)) then
      call report(bad_capacity, stat, errmsg, "a value is too large for 32 bits; use integer(int64)")
    else if (size(x) > 0) then
      call c_f_pointer(c_loc(x), values, shape(wide, kind=int64))
      values = int(wide + request%origin, int32)
    end if
  end subroutine fill_int32

  subroutine fill_logical(request, rng, which, x, stat, errmsg)
    class(mxg_request), intent(in), target :: request
    type(mxg_rng), intent(inout) :: rng
    integer, intent(in) :: which
    logical, intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    logical(c_bool), allocatable, target :: bytes(:)
    logical, pointer :: values(:)

    allocate (bytes(size(x, kind=int64)))
    if (.not. request%fill(rng, which, bools, c_loc(bytes), size(x, kind=c_size_t), stat, errmsg)) return
    if (size(x) == 0) return
    call c_f_pointer(c_loc(x), values, shape(bytes, kind=int64))
    values = bytes
  end subroutine fill_logical

end module mxg_core
