;; The kernel's loops. layout.ts describes them and the memory, and gives the value of each
;; name in braces. `npm run kernel` assembles this file, inlining the small functions.
(module
  (memory (export "memory") {PAGES})

  ;; The cell that `cell` leads to on `symbol`.
  (func $next (param $cell i32) (param $symbol i32) (result i32)
    (i32.load
      (i32.add
        (i32.and (local.get $cell) (i32.const {ROW}))
        (i32.shl (local.get $symbol) (i32.const 2)))))

  ;; The six bits of the continuation byte at bit `shift` of `word`, put after those of `point`.
  (func $append (param $point i32) (param $word i32) (param $shift i32) (result i32)
    (i32.or
      (i32.shl (local.get $point) (i32.const 6))
      (i32.and (i32.shr_u (local.get $word) (local.get $shift)) (i32.const 0x3f))))

  (func (export "translate") (param $written i32) (param $plane i32) (param $bytes i32) (result i32)
    (local $from i32) (local $to i32) (local $sixteen v128) (local $wide i32) (local $word i32)
    (local $point i32) (local $width i32) (local $symbol i32)
    (loop $run
      ;; Copy sixteen bytes, and keep as many as are ASCII.
      (v128.store offset={SYMBOLS} (local.get $to)
        (local.tee $sixteen (v128.load offset={UTF8} (local.get $from))))
      (if (local.tee $word (i8x16.bitmask (local.get $sixteen)))
        (then
          (local.set $from (i32.add (local.get $from) (i32.ctz (local.get $word))))
          (local.set $to (i32.add (local.get $to) (i32.ctz (local.get $word))))
          (loop $char
            (if (i32.ge_u (local.get $from) (local.get $written)) (then (return (local.get $wide))))
            (local.set $word (i32.load offset={UTF8} (local.get $from)))
            (br_if $run (i32.eqz (i32.and (local.get $word) (i32.const 0x80))))
            (local.set $wide (i32.const 1))

            ;; Whatever is invalid becomes code point 0, which the plane holds to be UNREADABLE.
            (local.set $point
              (call $append (i32.and (local.get $word) (i32.const 0x1f)) (local.get $word) (i32.const 8)))
            (local.set $width (i32.const 2))
            (block $decoded
              (br_if $decoded (i32.eq (i32.and (local.get $word) (i32.const 0xc0e0)) (i32.const 0x80c0)))
              (local.set $point (call $append (local.get $point) (local.get $word) (i32.const 16)))
              (local.set $width (i32.const 3))
              (if (i32.eq (i32.and (local.get $word) (i32.const 0xc0c0f0)) (i32.const 0x8080e0))
                (then (br_if $decoded (i32.ge_u (local.get $point) (i32.const 0x800))))
                (else
                  ;; The plane ends with the characters that start with F0 90 to F0 9F.
                  (local.set $point (i32.and (i32.const 0x1ffff)
                    (call $append (local.get $point) (local.get $word) (i32.const 24))))
                  (local.set $width (i32.const 4))
                  (br_if $decoded
                    (i32.eq (i32.and (local.get $word) (i32.const 0xc0c0f0ff)) (i32.const 0x808090f0)))))
              (local.set $point (i32.const 0)))

            (local.set $symbol (i32.load8_u (i32.add (local.get $plane) (local.get $point))))
            (i32.store offset={SYMBOLS} (local.get $to) (i32.or (local.get $symbol) (i32.const {FILLER})))
            (if (local.get $bytes)
              (then
                ;; The driver may find a new character at any later byte, so each gets its own turn.
                (if (i32.eq (local.get $symbol) (i32.const {UNREADABLE}))
                  (then (local.set $width (i32.const 1))))
                (local.set $to (i32.add (local.get $to) (local.get $width))))
              (else
                ;; Two or three bytes are one unit of a string, and four are two.
                (local.set $to (i32.add (local.get $to) (i32.shr_u (local.get $width) (i32.const 1))))))
            (local.set $from (i32.add (local.get $from) (local.get $width)))
            (br $char))))
      (local.set $to (i32.add (local.get $to) (i32.const 16)))
      (br_if $run
        (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $written))))
    (local.get $wide))

  (func (export "repair") (param $at i32) (param $length i32) (param $cell i32)
    (local $slot i32)
    (loop $unit
      (if (i32.ge_u (local.get $at) (local.get $length)) (then (return)))
      (local.set $cell (call $next (local.get $cell) (i32.load8_u offset={SYMBOLS} (local.get $at))))
      (local.set $slot (i32.shl (local.get $at) (i32.const 2)))
      (if (i32.eq (local.get $cell) (i32.load offset={TRAIL} (local.get $slot))) (then (return)))
      (i32.store offset={TRAIL} (local.get $slot) (local.get $cell))
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      ;; What follows a STOP is a guess, to be repaired when the driver hands back.
      (br_if $unit (i32.eqz (i32.and (local.get $cell) (i32.const {STOP}))))))

  (func (export "walk") (param $length i32) (param $row i32) (param $guess i32) (result i32)
    (local $stride i32) (local $turn i32) (local $at i32) (local $slot i32) (local $cell i32)
    ;; At most fourteen lanes, each a multiple of four units long; a short block has fewer seams.
    ;; Sixteen would lie a multiple of 4 KB apart in a whole block's trail, and clash in the cache.
    (local.set $stride
      (i32.shl (i32.add (i32.div_u (local.get $length) (i32.const 56)) (i32.const 8)) (i32.const 2)))

    ;; A lane finds its state in the trail, just before the unit that it reads next.
    (loop $seed
      (i32.store offset={TRAIL - 4} (i32.shl (local.get $at) (i32.const 2))
        (select (local.get $guess) (local.get $row) (local.get $at)))
      (br_if $seed
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (local.get $stride))) (local.get $length))))

    ;; Each step waits on the load before it, so the lanes take turns and their waits overlap.
    (loop $turns
      (local.set $at (local.get $turn))
      (loop $lanes
        (local.set $slot (i32.shl (local.get $at) (i32.const 2)))
        (local.set $cell (i32.load offset={TRAIL - 4} (local.get $slot)))
        (i32.store offset={TRAIL} (local.get $slot) (local.tee $cell
          (call $next (local.get $cell) (i32.load8_u offset={SYMBOLS} (local.get $at)))))
        (i32.store offset={TRAIL + 4} (local.get $slot) (local.tee $cell
          (call $next (local.get $cell) (i32.load8_u offset={SYMBOLS + 1} (local.get $at)))))
        (i32.store offset={TRAIL + 8} (local.get $slot) (local.tee $cell
          (call $next (local.get $cell) (i32.load8_u offset={SYMBOLS + 2} (local.get $at)))))
        (i32.store offset={TRAIL + 12} (local.get $slot) (local.tee $cell
          (call $next (local.get $cell) (i32.load8_u offset={SYMBOLS + 3} (local.get $at)))))
        (br_if $lanes
          (i32.lt_u (local.tee $at (i32.add (local.get $at) (local.get $stride))) (local.get $length))))
      (br_if $turns
        (i32.lt_u (local.tee $turn (i32.add (local.get $turn) (i32.const 4))) (local.get $stride))))
    (local.get $stride))

  ;; One bit for each of sixteen cells: whether it is an EVENT. The flag is moved to the sign
  ;; bit, which narrowing keeps.
  (func $events (param $slot i32) (result i64)
    (i64.extend_i32_u (i8x16.bitmask
      (i8x16.narrow_i16x8_s
        (i16x8.narrow_i32x4_s
          (i32x4.shl (v128.load offset={TRAIL} (local.get $slot)) (i32.const 28))
          (i32x4.shl (v128.load offset={TRAIL + 16} (local.get $slot)) (i32.const 28)))
        (i16x8.narrow_i32x4_s
          (i32x4.shl (v128.load offset={TRAIL + 32} (local.get $slot)) (i32.const 28))
          (i32x4.shl (v128.load offset={TRAIL + 48} (local.get $slot)) (i32.const 28)))))))

  ;; The trail ends in a STOP, so these loops need no other bound.
  (func (export "collect") (param $at i32) (param $base i32) (result i32)
    (local $events i64) (local $slot i32) (local $chunk i32) (local $trail i32) (local $cell i32)
    (local $start i32) (local $end i32) (local $count i32)
    (local.set $start (i32.load (i32.const {TOKEN_START})))
    (local.set $count (i32.load (i32.const {TOKEN_COUNT})))
    ;; Where the trail would start if it covered the whole text. The sum wraps, and comes out right.
    (local.set $trail (i32.sub (i32.const {TRAIL}) (i32.shl (local.get $base) (i32.const 2))))
    (i64.store (i32.const {NEXT_EVENTS}) (i64.const 0))
    (block $stopped
      (loop $chunks
        (local.set $slot (i32.shl (local.get $at) (i32.const 2)))
        ;; The loop over a chunk's tokens ends in a mispredicted branch. The next chunk's events
        ;; are gathered before it, so that the processor has them ready when it recovers. They wait
        ;; in memory, since the compiler would put off the work for a local.
        (local.set $events (i64.load (i32.const {NEXT_EVENTS})))
        (i64.store (i32.const {NEXT_EVENTS})
          (i64.or
            (i64.or
              (call $events (local.get $slot))
              (i64.shl (call $events (i32.add (local.get $slot) (i32.const 64))) (i64.const 16)))
            (i64.or
              (i64.shl (call $events (i32.add (local.get $slot) (i32.const 128))) (i64.const 32))
              (i64.shl (call $events (i32.add (local.get $slot) (i32.const 192))) (i64.const 48)))))
        (if (i64.ne (local.get $events) (i64.const 0))
          (then
            (loop $tokens
              (local.set $end (i32.add (local.get $chunk) (i32.wrap_i64 (i64.ctz (local.get $events)))))
              (local.set $cell
                (i32.load (i32.add (local.get $trail) (i32.shl (local.get $end) (i32.const 2)))))
              (br_if $stopped (i32.and (local.get $cell) (i32.const {STOP})))

              ;; Every token is written, and the next overwrites it unless it is kept: no branch.
              (i32.store offset={STARTS} (i32.shl (local.get $count) (i32.const 2)) (local.get $start))
              (i32.store offset={ENDS} (i32.shl (local.get $count) (i32.const 2))
                (select (local.get $start) (local.get $end)
                  (i32.and (local.get $cell) (i32.const {EMPTY}))))
              (i32.store16 offset={KINDS} (i32.shl (local.get $count) (i32.const 1))
                (i32.shr_u (local.get $cell) (i32.const {KIND_SHIFT})))
              (local.set $count
                (i32.add (local.get $count) (i32.and (local.get $cell) (i32.const {KEEP}))))

              (local.set $start (local.get $end))
              (local.set $events
                (i64.and (local.get $events) (i64.sub (local.get $events) (i64.const 1))))
              (br_if $tokens (i64.ne (local.get $events) (i64.const 0))))))
        (local.set $chunk (i32.add (local.get $base) (local.get $at)))
        (local.set $at (i32.add (local.get $at) (i32.const 64)))
        (br $chunks)))
    (i32.store (i32.const {TOKEN_START}) (local.get $start))
    (i32.store (i32.const {TOKEN_COUNT}) (local.get $count))
    (i32.sub (local.get $end) (local.get $base))))
