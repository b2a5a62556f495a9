/* Fibers. swapcontext makes a system call each time, so x86-64 has a switch of its own. */
#ifndef PYRDG_TESTS_STAND_IN_FIBER_H
#define PYRDG_TESTS_STAND_IN_FIBER_H

#include <stddef.h>

#if defined(__x86_64__) && !defined(PORTABLE_FIBERS)

typedef struct {
    void **top;
} fiber;

void fiber_switch(fiber *from, const fiber *to) __attribute__((visibility("hidden")));
__asm__(".pushsection .text\n"
        "fiber_switch:\n"
        "push %rbx; push %rbp; push %r12; push %r13; push %r14; push %r15\n"
        "mov %rsp, (%rdi)\n"
        "mov (%rsi), %rsp\n"
        "pop %r15; pop %r14; pop %r13; pop %r12; pop %rbp; pop %rbx\n"
        "ret\n"
        ".popsection");

/* `entry` must not return. */
static void fiber_prepare(fiber *f, char *stack, size_t size, void (*entry)(void)) {
    enum { SAVED_REGISTERS = 6 };
    /* Two words down, the return leaves the stack aligned as a call would. */
    void **return_address = (void **)(stack + size) - 2;
    *return_address = (void *)entry;
    f->top = return_address - SAVED_REGISTERS;
}

#else

#include <ucontext.h>

typedef ucontext_t fiber;

static void fiber_switch(fiber *from, const fiber *to) {
    swapcontext(from, to);
}

static void fiber_prepare(fiber *f, char *stack, size_t size, void (*entry)(void)) {
    getcontext(f);
    f->uc_stack = (stack_t){.ss_sp = stack, .ss_size = size};
    f->uc_link = NULL;
    makecontext(f, entry, 0);
}

#endif

#endif
