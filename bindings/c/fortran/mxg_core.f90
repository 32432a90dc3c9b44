! The sources of draws, and the calls into the library. Programs use the module mxg, not this one.
! SPDX-License-Identifier: MIT OR Apache-2.0
!
! Every procedure is recursive, so that no flag makes its variables static, and threads can share it.
module mxg_core
  use, intrinsic :: iso_c_binding, only: c_associated, c_bool, c_char, c_double, c_int, c_int64_t, c_intptr_t, &
                                         c_loc, c_null_char, c_null_ptr, c_ptr, c_size_t
  use, intrinsic :: iso_fortran_env, only: compiler_version, int32, int64, real32, real64
  implicit none(type, external)
  private
  public :: mxg_source, mxg_rng, mxg_keyed, mxg_keyed_array, mxg_array
  public :: infinity, shuffling, reads_descriptors, take_number, take_array, take_list, fill, fill_at

  ! The flat form has room for the largest named generator, and starts with the draws ahead.
  integer, parameter :: room = 1228, draws_ahead = 512, stream_words = 5

  !> Whether the library can read this compiler's descriptors of arrays.
  logical, parameter :: reads_descriptors = index(compiler_version(), "GCC") + index(compiler_version(), "flang") > 0

  !> In the place of a distribution's number, it shuffles x.
  integer, parameter :: shuffling = -1

  !> What the subroutines draw from.
  type, abstract :: mxg_source
  end type mxg_source

  !> A generator. It is a plain value: a copy is independent, and nothing needs to be freed.
  type, extends(mxg_source) :: mxg_rng
    private
    integer(int64) :: flat(room) = draws_ahead
    integer(c_size_t) :: words = 0, saved_bytes = 0
    !> In the place of `flat`, for a generator of your own that has more than 44497 bits.
    integer(int64), allocatable :: large(:)
  contains
    procedure :: seed, uniform, normal, stream, advance, save, load
  end type mxg_rng

  !> A stream whose numbers depend on its address alone. The same address gives the same numbers again.
  type, extends(mxg_source) :: mxg_keyed
    private
    integer(int64) :: words(stream_words) = 0
    logical :: has_address = .false.
  contains
    procedure :: at, position, seek
    procedure, private :: at_each_int32, at_each_int64
    generic :: at_each => at_each_int32, at_each_int64
  end type mxg_keyed

  interface mxg_keyed
    module procedure address
  end interface mxg_keyed

  !> The streams of many ids, all at one position.
  type, extends(mxg_source) :: mxg_keyed_array
    private
    !> The parent, the position, and the ids.
    integer(int64), allocatable :: words(:)
  end type mxg_keyed_array

  !> A number or an array, as the library takes it.
  type, bind(c) :: mxg_array
    type(c_ptr) :: first
    integer(c_int64_t) :: word
    integer(c_int) :: element, rank
    !> For each axis, its extent and its stride in bytes.
    integer(c_intptr_t) :: axes(2, 15)
  end type mxg_array

  ! The library's codes for elements, for kinds of state, and for errors.
  integer(c_int), parameter :: doubles = 0, int64s = 2, unknown = -1
  integer(c_int), parameter :: flat_state = 0, one_stream = 1, many_streams = 2
  integer(c_int), parameter :: bad_state = 4, bad_parameter = 8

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
    real(c_double) function mxg_normal_of(draw) bind(c)
      import :: c_double, c_int64_t
      implicit none(type, external)
      integer(c_int64_t), value :: draw
    end function mxg_normal_of
    pure integer(c_int64_t) function mxg_part_of_text(text, size) bind(c)
      import :: c_char, c_int64_t, c_size_t
      implicit none(type, external)
      character(kind=c_char), intent(in) :: text(*)
      integer(c_size_t), value :: size
    end function mxg_part_of_text
    pure subroutine mxg_fortran_extend(stream, part, is_first) bind(c)
      import :: c_bool, c_int64_t
      implicit none(type, external)
      integer(c_int64_t), intent(inout) :: stream(*)
      integer(c_int64_t), value :: part
      logical(c_bool), value :: is_first
    end subroutine mxg_fortran_extend
    pure subroutine mxg_fortran_seek(stream, position) bind(c)
      import :: c_int64_t
      implicit none(type, external)
      integer(c_int64_t), intent(inout) :: stream(*)
      integer(c_int64_t), value :: position
    end subroutine mxg_fortran_seek
    pure subroutine mxg_fortran_describe(x, out) bind(c)
      import :: mxg_array
      implicit none(type, external)
      type(*), intent(in), target :: x(..)
      type(mxg_array), intent(out) :: out
    end subroutine mxg_fortran_describe
    pure subroutine mxg_fortran_locate(x, out) bind(c)
      import :: mxg_array
      implicit none(type, external)
      type(*), intent(in), target :: x(*)
      type(mxg_array), intent(inout) :: out
    end subroutine mxg_fortran_locate
    pure subroutine mxg_fortran_call(kind, state, words, which, given, count, out, status) bind(c)
      import :: c_int, c_int64_t, c_size_t, mxg_array
      implicit none(type, external)
      integer(c_int), value :: kind, which, count
      integer(c_int64_t), intent(inout) :: state(*)
      integer(c_size_t), value :: words
      type(mxg_array), intent(in) :: given(*)
      type(mxg_array), intent(inout) :: out
      integer(c_int), intent(out) :: status
    end subroutine mxg_fortran_call
    pure subroutine mxg_fortran_error(out, length) bind(c)
      import :: c_char, c_size_t
      implicit none(type, external)
      character(kind=c_char), intent(out) :: out(*)
      integer(c_size_t), value :: length
    end subroutine mxg_fortran_error
  end interface

contains

  !> It is made from its bits, so that no flag is raised.
  pure recursive real(real64) function infinity()
    infinity = transfer(shiftl(2047_int64, 52), 1.0_real64)
  end function infinity

  !> Passes a status to stat and errmsg. Without stat, a failure stops the program. The message is
  !> the library's unless one is given.
  pure recursive subroutine report(status, stat, errmsg, message)
    integer(c_int), intent(in) :: status
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(*), intent(in), optional :: message
    character(1000) :: text

    if (present(stat)) stat = status
    if (status == 0) return
    if (present(message)) then
      text = message
    else
      call mxg_fortran_error(text, len(text, kind=c_size_t))
    end if
    if (present(errmsg)) errmsg = text
    if (.not. present(stat)) error stop "mxg: "//trim(text)
  end subroutine report

  pure recursive subroutine report_no_state(stat, errmsg)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg

    call report(bad_state, stat, errmsg, "the generator has no state; call rng%seed(42) first, or set k = mxg_keyed(42, ...)")
  end subroutine report_no_state

  !> Takes over a generator of the library, if the call that made it succeeded.
  recursive subroutine adopt(rng, status, handle, stat, errmsg)
    type(mxg_rng), intent(inout) :: rng
    integer(c_int), intent(in) :: status
    type(c_ptr), intent(in) :: handle
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int64), allocatable :: flat(:)
    integer(c_int) :: outcome

    outcome = status
    if (outcome == 0) then
      allocate (flat(mxg_flat_words(handle)))
      outcome = mxg_flatten(handle, flat, size(flat, kind=c_size_t))
    end if
    if (outcome == 0) then
      rng = mxg_rng(words=size(flat), saved_bytes=mxg_save_size(handle))
      if (size(flat) > room) then
        call move_alloc(flat, rng%large)
      else
        rng%flat(:size(flat)) = flat
      end if
    end if
    call mxg_free(handle)
    call report(outcome, stat, errmsg)
  end subroutine adopt

  !> A generator of the library at the same position, or else a null pointer.
  recursive type(c_ptr) function opened(rng, stat, errmsg)
    type(mxg_rng), intent(in) :: rng
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: handle

    handle = c_null_ptr
    if (allocated(rng%large)) then
      call report(mxg_unflatten(rng%large, rng%words, handle), stat, errmsg)
    else if (rng%words > 0 .and. rng%words <= room) then
      call report(mxg_unflatten(rng%flat, rng%words, handle), stat, errmsg)
    else
      call report_no_state(stat, errmsg)
    end if
    opened = handle
  end function opened

  !> Whether this is an integer of 32 or 64 bits, and at least `least`.
  recursive logical function is_whole(given, least, number, stat, errmsg)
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
  recursive subroutine seed(rng, number, generator, stat, errmsg)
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

  !> A value of the distribution with this number, for the parameters 0 and 1.
  recursive real(real64) function standard(rng, which) result(x)
    class(mxg_rng), intent(inout) :: rng
    integer, intent(in) :: which
    type(mxg_array) :: given(2)
    real(real64), target :: drawn(1)

    drawn = 0
    call take_number(given(1), default=0.0_real64)
    call take_number(given(2), default=1.0_real64)
    call fill_at(rng, which, c_loc(drawn), doubles, [1_int64], given)
    x = drawn(1)
  end function standard

  !> A uniform value on [0, 1), as from mxg_uniform, but quicker. The first word is the place of the next draw.
  recursive real(real64) function uniform(rng)
    class(mxg_rng), intent(inout) :: rng

    if (blt(rng%flat(1), int(draws_ahead, int64))) then
      rng%flat(1) = rng%flat(1) + 1
      uniform = real(shiftr(rng%flat(rng%flat(1) + 1), 11), real64)*2.0_real64**(-53)
    else
      uniform = standard(rng, 0)
    end if
  end function uniform

  !> A standard normal value, as from mxg_normal, but quicker.
  recursive real(real64) function normal(rng)
    class(mxg_rng), intent(inout) :: rng

    if (blt(rng%flat(1), int(draws_ahead, int64))) then
      rng%flat(1) = rng%flat(1) + 1
      normal = mxg_normal_of(rng%flat(rng%flat(1) + 1))
    else
      normal = standard(rng, 1)
    end if
  end function normal

  !> A copy that is k streams ahead: stream k, if this generator is freshly seeded.
  recursive function stream(rng, k, stat, errmsg) result(copy)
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
  recursive subroutine advance(rng, draws, stat, errmsg)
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
  recursive function save(rng, stat, errmsg) result(text)
    class(mxg_rng), intent(in) :: rng
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    ! gfortran 12 would keep the length of an allocatable text in a static variable.
    character(2*rng%saved_bytes) :: text
    character(*), parameter :: digits = "0123456789ABCDEF"
    character(kind=c_char) :: bytes(rng%saved_bytes)
    type(c_ptr) :: handle
    integer :: i, high, low

    text = ""
    handle = opened(rng, stat, errmsg)
    if (.not. c_associated(handle)) return
    call report(mxg_save(handle, bytes, rng%saved_bytes), stat, errmsg)
    call mxg_free(handle)
    do i = 1, size(bytes)
      high = ibits(ichar(bytes(i)), 4, 4) + 1
      low = ibits(ichar(bytes(i)), 0, 4) + 1
      text(2*i - 1:2*i) = digits(high:high)//digits(low:low)
    end do
  end function save

  !> Resumes from a saved state, as text or as bytes.
  recursive subroutine load(rng, saved, stat, errmsg)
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

  !> The stream of this address. A part is an integer, a whole real, or UTF-8 text, whose trailing blanks do not count.
  pure recursive type(mxg_keyed) function address(a, b, c, d, e, f, g, h) result(k)
    class(*), intent(in) :: a
    class(*), intent(in), optional :: b, c, d, e, f, g, h

    call mxg_fortran_extend(k%words, word_of(a), .true._c_bool)
    k%has_address = .true.
    if (present(b)) k = at(k, b, c, d, e, f, g, h)
  end function address

  !> The start of the stream whose address has these further parts.
  pure recursive type(mxg_keyed) function at(k, a, b, c, d, e, f, g) result(child)
    class(mxg_keyed), intent(in) :: k
    class(*), intent(in) :: a
    class(*), intent(in), optional :: b, c, d, e, f, g

    if (.not. k%has_address) call report_no_state()
    child%words = k%words
    child%has_address = .true.
    call mxg_fortran_extend(child%words, word_of(a), .false._c_bool)
    if (present(b)) call mxg_fortran_extend(child%words, word_of(b), .false._c_bool)
    if (present(c)) call mxg_fortran_extend(child%words, word_of(c), .false._c_bool)
    if (present(d)) call mxg_fortran_extend(child%words, word_of(d), .false._c_bool)
    if (present(e)) call mxg_fortran_extend(child%words, word_of(e), .false._c_bool)
    if (present(f)) call mxg_fortran_extend(child%words, word_of(f), .false._c_bool)
    if (present(g)) call mxg_fortran_extend(child%words, word_of(g), .false._c_bool)
  end function at

  pure recursive integer(int64) function word_of(part) result(word)
    class(*), intent(in) :: part
    real(real64) :: number

    number = 0.5_real64
    select type (part)
    type is (integer(int32))
      word = part
      return
    type is (integer(int64))
      word = part
      return
    type is (character(*))
      word = mxg_part_of_text(part, len_trim(part, kind=c_size_t))
      return
    type is (real(real32))
      number = real(part, real64)
    type is (real(real64))
      number = part
    end select
    ! Its bits tell a NaN or a number beyond 2^53, under any flags.
    if (ibclr(transfer(number, word), 63) > transfer(2.0_real64**53, word)) number = 0.5_real64
    word = int(number, int64)
    if (abs(number - real(word, real64)) > 0) then
      error stop "mxg: a part of an address must be an integer of 32 or 64 bits, a text, or a whole real up to 2^53"
    end if
  end function word_of

  !> The streams k%at(id) of these ids.
  pure recursive type(mxg_keyed_array) function at_each_int64(k, ids) result(streams)
    class(mxg_keyed), intent(in) :: k
    integer(int64), intent(in) :: ids(:)

    if (.not. k%has_address) call report_no_state()
    allocate (streams%words(stream_words + 1 + size(ids, kind=int64)))
    streams%words(:stream_words + 1) = [k%words, 0_int64]
    streams%words(stream_words + 2:) = ids
  end function at_each_int64

  pure recursive type(mxg_keyed_array) function at_each_int32(k, ids) result(streams)
    class(mxg_keyed), intent(in) :: k
    integer(int32), intent(in) :: ids(:)

    streams = at_each_int64(k, int(ids, int64))
  end function at_each_int32

  !> The draws so far.
  pure recursive integer(int64) function position(k)
    class(mxg_keyed), intent(in) :: k

    position = k%words(4)
  end function position

  !> Moves to any draw at once.
  pure recursive subroutine seek(k, position, stat, errmsg)
    class(mxg_keyed), intent(inout) :: k
    class(*), intent(in) :: position
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: number

    call take_number(number, position)
    if (number%element == int64s .and. number%word >= 0) then
      call mxg_fortran_seek(k%words, number%word)
      call report(0_c_int, stat, errmsg)
    else
      call report(bad_parameter, stat, errmsg, "a position must be an integer of 32 or 64 bits, and not negative")
    end if
  end subroutine seek

  !> A parameter that is one number, or else its default.
  pure recursive subroutine take_number(given, number, default)
    type(mxg_array), intent(out) :: given
    class(*), intent(in), optional :: number
    real(real64), intent(in), optional :: default

    given%first = c_null_ptr
    given%rank = 0
    given%element = doubles
    if (.not. present(number)) then
      given%word = transfer(default, given%word)
      return
    end if
    select type (number)
    type is (real(real64))
      given%word = transfer(number, given%word)
    type is (real(real32))
      given%word = transfer(real(number, real64), given%word)
    type is (integer(int64))
      given%word = number
      given%element = int64s
    type is (integer(int32))
      given%word = number
      given%element = int64s
    class default
      given%element = unknown
    end select
  end subroutine take_number

  !> A parameter of any rank and layout, or else its default.
  pure recursive subroutine take_array(given, array, default)
    type(mxg_array), intent(out) :: given
    type(*), intent(in), optional, target :: array(..)
    real(real64), intent(in), optional :: default

    if (present(array)) then
      call mxg_fortran_describe(array, given)
    else
      call take_number(given, default=default)
    end if
  end subroutine take_array

  !> A contiguous vector or matrix, whose elements have this code.
  pure recursive subroutine take_list(given, first, element, extents)
    type(mxg_array), intent(out) :: given
    type(*), intent(in), target :: first(*)
    integer(c_int), intent(in) :: element
    integer(int64), intent(in) :: extents(:)

    call lay_out(given, element, extents)
    call mxg_fortran_locate(first, given)
    ! The library reads a matrix row after row.
    if (size(extents) == 2) given%axes(:, 1:2) = given%axes(:, 2:1:-1)
  end subroutine take_list

  !> The axes of a contiguous array. Elements with odd codes have 32 bits.
  pure recursive subroutine lay_out(array, element, extents)
    type(mxg_array), intent(out) :: array
    integer(c_int), intent(in) :: element
    integer(int64), intent(in) :: extents(:)
    integer :: i

    array%element = element
    array%rank = size(extents, kind=c_int)
    do i = 1, size(extents)
      array%axes(1, i) = extents(i)
      array%axes(2, i) = merge(4, 8, btest(element, 0))*product(extents(:i - 1))
    end do
  end subroutine lay_out

  !> Fills x with values of the distribution that has this number.
  pure recursive subroutine fill(rng, which, x, given, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer, intent(in) :: which
    type(*), intent(inout), target :: x(..)
    type(mxg_array), intent(in), contiguous :: given(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: out

    call mxg_fortran_describe(x, out)
    call run(rng, which, given, out, stat, errmsg)
  end subroutine fill

  !> The same for a contiguous x. It needs no descriptor, and so serves every compiler.
  pure recursive subroutine fill_at(rng, which, first, element, extents, given, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer, intent(in) :: which
    type(c_ptr), intent(in) :: first
    integer(c_int), intent(in) :: element
    integer(int64), intent(in) :: extents(:)
    type(mxg_array), intent(in), contiguous :: given(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(mxg_array) :: out

    call lay_out(out, element, extents)
    out%first = transfer(first, out%first)
    call run(rng, which, given, out, stat, errmsg)
  end subroutine fill_at

  pure recursive subroutine run(rng, which, given, out, stat, errmsg)
    class(mxg_source), intent(inout) :: rng
    integer, intent(in) :: which
    type(mxg_array), intent(in), contiguous :: given(:)
    type(mxg_array), intent(inout) :: out
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int) :: status, row, count

    status = unknown
    row = int(which, c_int)
    count = size(given, kind=c_int)
    select type (rng)
    type is (mxg_keyed)
      if (rng%has_address) call mxg_fortran_call(one_stream, rng%words, int(stream_words, c_size_t), row, given, count, out, status)
    class is (mxg_rng)
      if (allocated(rng%large)) then
        call mxg_fortran_call(flat_state, rng%large, rng%words, row, given, count, out, status)
      else if (rng%words > 0 .and. rng%words <= room) then
        call mxg_fortran_call(flat_state, rng%flat, rng%words, row, given, count, out, status)
      end if
    type is (mxg_keyed_array)
      if (allocated(rng%words)) then
        call mxg_fortran_call(many_streams, rng%words, size(rng%words, kind=c_size_t), row, given, count, out, status)
      end if
    end select
    if (status == unknown) then
      call report_no_state(stat, errmsg)
    else if (status /= 0 .or. present(stat)) then
      call report(status, stat, errmsg)
    end if
  end subroutine run

end module mxg_core
