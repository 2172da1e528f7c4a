skip_on_cran()
skip_if_not_installed("ps")

# A process that has ended may wait as a zombie until its new parent collects it.
is_running <- function(process) {
  tryCatch(ps::ps_status(process) != "zombie", error = function(error) FALSE)
}

soon <- function(holds) {
  deadline <- Sys.time() + 60
  while (!holds() && Sys.time() < deadline) Sys.sleep(0.02)
  holds()
}

test_that("a child gives its result, and leaves no process, descriptor or folder behind", {
  ask <- function() {
    child <- local_child(function(x) list(twice = 2 * x, folder = tempdir()), list(21))
    child$wait()
    child$get_result()
  }
  answer <- ask()
  expect_identical(answer$twice, 42)
  expect_false(dir.exists(dirname(answer$folder)))

  children <- function() vapply(ps::ps_children(ps::ps_handle()), ps::ps_pid, 0L)
  before <- children()
  descriptors <- ps::ps_num_fds(ps::ps_handle())
  fail <- function() {
    child <- local_child(function() Sys.sleep(600))
    expect_true(child$get_pid() %in% children())
    stop("on purpose")
  }
  expect_error(fail(), "on purpose")
  expect_length(setdiff(children(), before), 0)
  expect_lte(ps::ps_num_fds(ps::ps_handle()), descriptors)
})

test_that("a child ends when its parent is killed, and not when connections are closed", {
  started <- withr::local_tempfile()
  parent <- callr::r_bg(args = list(started), stdout = NULL, stderr = NULL, function(started) {
    asNamespace("bestshot")$local_child(args = list(started), function(started) {
      file.create(started)
      Sys.sleep(600)
    })
    closeAllConnections()
    gc()
    Sys.sleep(600)
  })
  withr::defer(parent$kill_tree())
  expect_true(soon(function() file.exists(started)))
  family <- ps::ps_children(parent$as_ps_handle())
  running <- function() vapply(family, is_running, NA)
  expect_true(length(family) > 0 && all(running()))
  ps::ps_kill(parent$as_ps_handle())
  expect_true(soon(function() !any(running())))
})
