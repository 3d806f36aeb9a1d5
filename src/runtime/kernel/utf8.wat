;; Turns UTF-8 into symbols, for fast-translate.ts. It shares the kernel's memory, and borrows the
;; trail and the bounds, which are free until the walk.
(module
  (import "kernel" "memory" (memory {PAGES}))

  ;; Lists the places that the eight bits of `mask` stand for, as `gather` does in kernel.wat.
  (func $list (param $end i32) (param $mask i32) (param $place v128) (result i32)
    (v128.store offset={BOUNDS} (local.get $end)
      (i16x8.add (local.get $place)
        (i16x8.shr_u
          (v128.load offset={PACKINGS} (i32.shl (local.get $mask) (i32.const 4)))
          (i32.const 9))))
    (i32.add (local.get $end) (i32.shl (i32.popcnt (local.get $mask)) (i32.const 1))))

  ;; The six bits of the continuation byte at bit `shift` of `word`, put after those of `point`.
  (func $append (param $point i32) (param $word i32) (param $shift i32) (result i32)
    (i32.or
      (i32.shl (local.get $point) (i32.const 6))
      (i32.and (i32.shr_u (local.get $word) (local.get $shift)) (i32.const 0x3f))))

  ;; Whether `word` has `bits` where `mask` is set.
  (func $is (param $word i32) (param $mask i32) (param $bits i32) (result i32)
    (i32.eq (i32.and (local.get $word) (local.get $mask)) (local.get $bits)))

  ;; Writes the symbol of the character that starts at `from`, and its fillers. What is invalid
  ;; stays UNREADABLE in every byte, since the driver may find a new character at any of them.
  (func $decode (param $from i32) (param $to i32) (param $plane i32)
    (local $word i32) (local $point i32) (local $least i32) (local $last i32) (local $symbol i32)
    (local.set $word (i32.load offset={UTF8} (local.get $from)))
    (local.set $point
      (call $append (i32.and (local.get $word) (i32.const 0x1f)) (local.get $word) (i32.const 8)))
    (block $decoded
      (local.set $last (local.get $to))
      (local.set $least (i32.const 0x80))
      (br_if $decoded (call $is (local.get $word) (i32.const 0xc0e0) (i32.const 0x80c0)))

      (local.set $point (call $append (local.get $point) (local.get $word) (i32.const 16)))
      (local.set $last (i32.add (local.get $to) (i32.const 1)))
      (local.set $least (i32.const 0x800))
      (br_if $decoded (call $is (local.get $word) (i32.const 0xc0c0f0) (i32.const 0x8080e0)))

      ;; The plane ends with the characters that start with F0 90 to F0 9F.
      (local.set $point
        (i32.and (call $append (local.get $point) (local.get $word) (i32.const 24)) (i32.const 0x1ffff)))
      (local.set $last (i32.add (local.get $to) (i32.const 2)))
      (br_if $decoded (call $is (local.get $word) (i32.const 0xc0c0f0ff) (i32.const 0x808090f0)))
      (return))
    (if (i32.lt_u (local.get $point) (local.get $least)) (then (return)))
    (local.set $symbol (i32.load8_u (i32.add (local.get $plane) (local.get $point))))
    (if (i32.eq (local.get $symbol) (i32.const {UNREADABLE})) (then (return)))
    ;; The last two bytes, then the first two: between them they cover any width.
    (i32.store16 (local.get $last) (i32.const 0x8080))
    (i32.store16 (local.get $to) (i32.or (local.get $symbol) (i32.const {FILLER}))))

  ;; Writes a symbol for each byte from `symbols` on. One loop lists where characters start and
  ;; another decodes them, so that no branch is mispredicted where the script changes.
  (func $translate (param $written i32) (param $plane i32) (param $symbols i32) (result i32)
    (local $from i32) (local $end i32) (local $next i32) (local $leads i32)
    (local $sixteen v128) (local $place v128)
    ;; ASCII is its own symbols, and most blocks hold nothing else.
    (loop $ascii
      (v128.store (i32.add (local.get $symbols) (local.get $from))
        (local.tee $sixteen (v128.load offset={UTF8} (local.get $from))))
      (if (i32.eqz (i8x16.bitmask (local.get $sixteen)))
        (then
          (br_if $ascii
            (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $written)))
          (return (i32.const 0)))))

    (local.set $place (i16x8.splat (local.get $from)))
    (loop $bytes
      (local.set $sixteen (v128.load offset={UTF8} (local.get $from)))
      (v128.store (i32.add (local.get $symbols) (local.get $from))
        (i8x16.min_u
          (i8x16.max_s (local.get $sixteen) (i8x16.splat (i32.const {UNREADABLE})))
          (i8x16.splat (i32.const {UNREADABLE}))))
      ;; A character starts at a byte whose top two bits are set.
      (local.set $leads
        (i8x16.bitmask
          (v128.and (local.get $sixteen) (i8x16.add (local.get $sixteen) (local.get $sixteen)))))
      (local.set $end
        (call $list (local.get $end) (i32.and (local.get $leads) (i32.const 0xff)) (local.get $place)))
      (local.set $place (i16x8.add (local.get $place) (i16x8.splat (i32.const 8))))
      (local.set $end
        (call $list (local.get $end) (i32.shr_u (local.get $leads) (i32.const 8)) (local.get $place)))
      (local.set $place (i16x8.add (local.get $place) (i16x8.splat (i32.const 8))))
      (br_if $bytes
        (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $written))))

    (loop $characters
      (if (i32.lt_u (local.get $next) (local.get $end))
        (then
          (local.set $from (i32.load16_u offset={BOUNDS} (local.get $next)))
          (call $decode (local.get $from) (i32.add (local.get $symbols) (local.get $from)) (local.get $plane))
          (local.set $next (i32.add (local.get $next) (i32.const 2)))
          (br $characters))))
    (i32.const 1))

  (func (export "fromBytes") (param $written i32) (param $plane i32) (result i32)
    (call $translate (local.get $written) (local.get $plane) (i32.const {SYMBOLS})))

  ;; As for bytes, and then each character's symbols are cut down to its units.
  (func (export "fromString") (param $written i32) (param $plane i32) (result i32)
    (local $from i32) (local $to i32) (local $ascii i32) (local $width i32)
    (drop (call $translate (local.get $written) (local.get $plane) (i32.const {TRAIL})))
    (loop $run
      ;; Copy sixteen symbols, and keep those of ASCII and of the character after it.
      (v128.store offset={SYMBOLS} (local.get $to) (v128.load offset={TRAIL} (local.get $from)))
      (if (local.tee $ascii (i8x16.bitmask (v128.load offset={UTF8} (local.get $from))))
        (then
          (local.set $ascii (i32.ctz (local.get $ascii)))
          (local.set $from (i32.add (local.get $from) (local.get $ascii)))
          (local.set $to (i32.add (local.get $to) (local.get $ascii)))
          (i32.store16 offset={SYMBOLS} (local.get $to) (i32.load16_u offset={TRAIL} (local.get $from)))
          ;; The first byte counts the others. Two or three bytes are one unit, and four are two.
          (local.set $width
            (i32.clz (i32.shl (i32.xor (i32.load8_u offset={UTF8} (local.get $from)) (i32.const 0xff)) (i32.const 24))))
          (local.set $from (i32.add (local.get $from) (local.get $width)))
          (local.set $to (i32.add (local.get $to) (i32.shr_u (local.get $width) (i32.const 1)))))
        (else
          (local.set $from (i32.add (local.get $from) (i32.const 16)))
          (local.set $to (i32.add (local.get $to) (i32.const 16)))))
      (br_if $run (i32.lt_u (local.get $from) (local.get $written))))
    (i32.const 1)))
