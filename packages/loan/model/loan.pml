/*
 * The protocol of ../README.md, with one statement for each call on a shared file. Any one process
 * may be killed at any moment. Spin looks for two writers, and for a living process that is stuck.
 *
 * The scene is chosen with -D:
 *   NESTED  a borrower lends on, and its own borrower may use either loan
 *   ENDING  the loan ends, beside a borrower that takes two locks, and its hook's job
 *   PAUSED  the same with locks that yield, and a pause first
 *
 * Each WITHOUT_ flag leaves a step out, to show that it is needed. Leases aren't modelled.
 */

#define NOBODY   0
#define LENDER   1
#define MIDDLE   2
#define BORROWER 3
#define JOB      4
#define OUTSIDER 5
#define PROCESSES 6

/* A file's depth: 0 is the lock, 1 is its guard, and 2 is the guard's guard. */
#define DEPTHS 3
#define FILE(lock, depth) holder[(lock) * DEPTHS + (depth)]

/* A loan is known by the depth of the files that its lender holds. */
#define OUTER 0
#define INNER 1

#ifdef NESTED
#define LOCKS 1
#else
#define LOCKS 2
#endif
#ifdef PAUSED
#define YIELDS true
#else
#define YIELDS false
#endif

mtype = { closed, open, withdrawn };

byte holder[LOCKS * DEPTHS];
mtype record[2] = closed;
bool is_listed = true;  /* Whether the record has the locks. A pause takes them out. */
bool is_paused, has_detours;

bool is_dead[PROCESSES], is_done[PROCESSES];
byte writer[LOCKS];

inline begin_writing(lock) {
    atomic {
        assert(writer[lock] == NOBODY || is_dead[writer[lock]]);
        writer[lock] = me
    }
}

inline write(lock) {
    begin_writing(lock);
    writer[lock] = NOBODY
}

/* Mercurial's own protocol, which the tests of `lock` check, sees to it that a dead holder's file
   goes only while no living process has its guard. So that is one step here. */
#define MAY_BREAK_2(lock) (FILE(lock, 2) == NOBODY || is_dead[FILE(lock, 2)])
#define MAY_BREAK_1(lock) (FILE(lock, 1) == NOBODY || is_dead[FILE(lock, 1)] && MAY_BREAK_2(lock))
#define MAY_BREAK(lock, depth) \
    (is_dead[FILE(lock, depth)] && (depth == 2 || depth == 1 && MAY_BREAK_2(lock) || MAY_BREAK_1(lock) && depth == 0))

inline break_if_stale(lock, depth) {
    atomic {
        if
        :: MAY_BREAK(lock, depth) ->
            FILE(lock, depth) = NOBODY;
            if
            :: depth == 0 && FILE(lock, 1) != NOBODY -> FILE(lock, 1) = NOBODY; FILE(lock, 2) = NOBODY
            :: depth == 1 -> FILE(lock, 2) = NOBODY
            :: else
            fi
        :: else
        fi
    }
}

/* Sets `ok`. */
inline try_to_take(lock, depth) {
    break_if_stale(lock, depth);
    atomic {
        ok = FILE(lock, depth) == NOBODY;
        if
        :: ok -> FILE(lock, depth) = me
        :: else
        fi
    }
}

/* ---- A borrower ---- */

/* The job counts its parent's guards as its own, confirmed or not. */
#define IS_FAMILY(who) (who == me || me == JOB && who == BORROWER)

/* Sets `ok` and `is_detour`. */
inline look_for_offer(loan, lock) {
    atomic { state = record[loan]; ok = state != closed && is_listed };
    if
    :: ok && state == open && !is_paused -> is_detour = YIELDS
    :: else ->
        is_detour = true;
        /* It may finish what it has begun: it has the other lock's guard. */
        ok = ok && LOCKS == 2 && IS_FAMILY(FILE(LOCKS - 1 - lock, loan + 1))
    fi
}

inline confirm(loan, lock) {
#ifndef WITHOUT_SECOND_LOOK
    look_for_offer(loan, lock);
#endif
    if
    :: ok && is_detour ->
#ifndef WITHOUT_DETOURS
        has_detours = true;
#endif
        look_for_offer(loan, lock)
    :: else
    fi;
#ifndef WITHOUT_STAMPS
    ok = ok && FILE(lock, 0) == LENDER;
    ok = ok && (loan == OUTER || FILE(lock, 1) == MIDDLE)
#endif
}

/* Sets `ok`. */
inline try_to_borrow(loan, lock) {
    look_for_offer(loan, lock);
    if
    :: ok -> try_to_take(lock, loan + 1)
    :: else
    fi;
    if
    :: ok ->
        confirm(loan, lock);
        if
        :: !ok -> FILE(lock, loan + 1) = NOBODY
        :: else
        fi
    :: else
    fi
}

inline borrow_and_write(loan, lock) {
    try_to_borrow(loan, lock);
    if
    :: ok -> write(lock); FILE(lock, loan + 1) = NOBODY
    :: else
    fi
}

/* ---- A lender ---- */

/* Without a detour, the guard of a lock that yields would be another loan's business. */
#define MAY_BE_IN_USE (!YIELDS || has_detours)

#ifdef WITHOUT_BREAKING
#define COUNTS_AS_FREE(lock, depth) (FILE(lock, depth) == NOBODY || MAY_BREAK(lock, depth))
#define clear_guard(lock, depth) skip
#else
#define COUNTS_AS_FREE(lock, depth) (FILE(lock, depth) == NOBODY)
#define clear_guard(lock, depth) break_if_stale(lock, depth)
#endif

inline until_each_seen_free(loan) {
    for (each : 0 .. LOCKS - 1) {
        !MAY_BE_IN_USE || FILE(each, loan + 1) == NOBODY || MAY_BREAK(each, loan + 1)
    }
}

/* Sets `ok`. */
inline see_that_none_is_at_work(loan) {
    ok = true;
    for (each : 0 .. LOCKS - 1) {
        clear_guard(each, loan + 1);
#ifndef WITHOUT_LAST_LOOK
        ok = ok && (!MAY_BE_IN_USE || COUNTS_AS_FREE(each, loan + 1))
#endif
    }
}

inline end_loan(loan) {
    do
    ::  record[loan] = withdrawn;
        until_each_seen_free(loan);
        record[loan] = closed;
        see_that_none_is_at_work(loan);
        if
        :: ok -> break
        :: else
        fi
    od
}

inline pause() {
    is_paused = true;
    do
    ::  until_each_seen_free(OUTER);
#ifndef WITHOUT_TAKING_OUT
        is_listed = false;
#endif
        see_that_none_is_at_work(OUTER);
        if
        :: ok -> break
        :: else -> is_listed = true
        fi
    od
}

inline write_under_each_lock() {
    for (each : 0 .. LOCKS - 1) { write(each) }
}

/* ---- The processes ---- */

#define LOCALS(who) byte me = who, each; bool ok, is_detour; mtype state

proctype Lender() provided (!is_dead[LENDER]) {
    LOCALS(LENDER);
    record[OUTER] = open;
#ifdef PAUSED
    pause();
    write_under_each_lock();
    is_listed = true;
    is_paused = false;
#endif
    end_loan(OUTER);
    write_under_each_lock();
    for (each : 0 .. LOCKS - 1) { FILE(each, 0) = NOBODY }
    is_done[me] = true
}

#ifdef NESTED
proctype Middle() provided (!is_dead[MIDDLE]) {
    LOCALS(MIDDLE);
    try_to_borrow(OUTER, 0);
    if
    :: ok ->
        record[INNER] = open;
        end_loan(INNER);
        write(0);
        FILE(0, 1) = NOBODY
    :: else
    fi;
    is_done[me] = true
}

proctype Borrower() provided (!is_dead[BORROWER]) {
    LOCALS(BORROWER);
    borrow_and_write(INNER, 0);
    borrow_and_write(OUTER, 0);
    is_done[me] = true
}
#else
/* Takes the later lock first, and then the one that the lender may have passed. */
proctype Borrower() provided (!is_dead[BORROWER]) {
    LOCALS(BORROWER);
    try_to_borrow(OUTER, 1);
    if
    :: ok ->
        try_to_borrow(OUTER, 0);
        write(1);
        FILE(1, 1) = NOBODY;
        if
        :: ok -> write(0); FILE(0, 1) = NOBODY
        :: else
        fi
    :: else
    fi;
    is_done[me] = true
}

proctype Job() provided (!is_dead[JOB]) {
    LOCALS(JOB);
    borrow_and_write(OUTER, 0);
    is_done[me] = true
}
#endif

proctype Outsider() provided (!is_dead[OUTSIDER]) {
    LOCALS(OUTSIDER);
    try_to_take(0, 0);
    if
    :: ok -> write(0); FILE(0, 0) = NOBODY
    :: else
    fi;
    is_done[me] = true
}

init {
    byte who;
    atomic {
        for (who : 0 .. LOCKS - 1) { FILE(who, 0) = LENDER }
        run Lender();
        run Borrower();
        run Outsider();
#ifdef NESTED
        run Middle();
        is_done[JOB] = true
#else
        run Job();
        is_done[MIDDLE] = true
#endif
    }
    if
    :: is_dead[LENDER] = true
    :: is_dead[MIDDLE] = true
    :: is_dead[BORROWER] = true
    :: is_dead[JOB] = true
    :: skip
    fi;
    /* Once nothing can move, each process must have finished or died. */
    timeout;
    for (who : LENDER .. OUTSIDER) { assert(is_done[who] || is_dead[who]) }
}
