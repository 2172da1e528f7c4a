skip_on_cran()
skip_if_not(identical(R.version$os, "linux-gnu"), "Only glibc lets us choose the threads' stacks.")

# Compiles a library that, once it is loaded, gives every new thread 128 KB of stack, as musl does.
# Unlike musl, glibc takes each library's thread-local storage out of the stack, and OpenBLAS alone
# has 140 KB of it. So that is added.
small_stack_library <- function(folder) {
  withr::local_dir(folder)
  writeLines(con = "small.c", c(
    "#define _GNU_SOURCE",
    "#include <link.h>",
    "#include <pthread.h>",
    "static int add_storage(struct dl_phdr_info* info, size_t unused, void* bytes) {",
    "  for (int k = 0; k < info->dlpi_phnum; ++k)",
    "    if (info->dlpi_phdr[k].p_type == PT_TLS) *(size_t*)bytes += info->dlpi_phdr[k].p_memsz;",
    "  return 0;",
    "}",
    "void shrink_stacks(int* status) {",
    "  size_t bytes = 128 * 1024;",
    "  dl_iterate_phdr(add_storage, &bytes);",
    "  pthread_attr_t attributes;",
    "  *status = pthread_attr_init(&attributes) ||",
    "            pthread_attr_setstacksize(&attributes, bytes) ||",
    "            pthread_setattr_default_np(&attributes);",
    "}"
  ))
  callr::rcmd("SHLIB", "small.c", fail_on_status = TRUE)
  normalizePath("small.so")
}

# Long paths, a large star and a long history would send a recursive engine very deep.
deep_calls <- alist(
  equilibrium_chain(slow_drops)$transition,
  stable_equilibria(slow_drops, "contributors")$size,
  chain_speed(equilibrium_chain(bestshot_example("regular")), c(1, 10)),
  chain_law(equilibrium_chain(slow_drops), 1, 10),
  format(count_equilibria(long_path)),
  equilibria(big_star)$size,
  equilibria(long_path, best = 2)$size,
  sample_equilibria(long_path, 2)$size,
  node_importance(long_path)$share,
  optimal_equilibrium(long_path)$size,
  optimal_equilibrium(lattice, iterations = 10)$size,
  first_best(lattice, iterations = 10)$size,
  anneal_bestshot(bestshot_example("regular"), steps = 1e6, runs = 2)$accepted,
  anneal_bestshot(long_path, steps = 1e4, runs = 2)$accepted,
  anneal_bestshot(lattice, steps = 100, target = "learn")$accepted,
  play_bestshot(long_path, mistakes = 0.1, steps = 1e4)$size
)

test_that("every engine gives the same result on threads with stacks of 128 KB", {
  networks <- list(
    # After a flip of node 1, some 500 nodes drop one by one, and their order matters to 2 and 3.
    slow_drops = links(2, 3, 1, 4, 2, 4, rbind(1, 5:504), rbind(2, 5:504), rbind(3, 5:504)),
    long_path = path(3000), big_star = star(3000), lattice = grid(25)
  )
  evaluate <- function(calls, networks) {
    set.seed(1)
    lapply(calls, eval, networks, asNamespace("bestshot"))
  }
  environment(evaluate) <- baseenv()
  on_small_stacks <- callr::r(
    args = list(small_stack_library(withr::local_tempdir()), evaluate, deep_calls, networks),
    function(library, evaluate, calls, networks) {
      dyn.load(library)
      stopifnot(.C("shrink_stacks", status = 1L)$status == 0)
      evaluate(calls, networks)
    }
  )
  expect_identical(on_small_stacks, evaluate(deep_calls, networks))
})
