# Checks the promise that what a release did rightly still works.
#
#   Rscript tools/promise.R [--today=LIBRARY] [--tables=3000] [--seed=1] [--tests=REGEX] RELEASE...
#
# A RELEASE is a commit, which is then installed in a temporary library, or COMMIT=LIBRARY if it is
# installed already. With none, all releases are checked. The working tree is installed likewise,
# unless `--today` names its library. `--tables=0` and `--tests=none` leave out one of the checks:
#
# 1. The release's own tests run against today's build. A failure counts unless it is only a new
#    warning, comes from a test of internal functions, or is listed in `corrections` below.
# 2. Every build reads random tables whose true network is known. Whatever a release read rightly
#    must give the same network today, and today's build must never be wrong in silence.
#
# The exit status is 1 if the promise is broken.

releases <- c("fdf3640", "582b5ae")

# Expectations of released tests that are no promise, by a piece of their code, with the reason.
corrections <- c(
  "Sum,5,12,7" = "The last row is a margin, so the matrix is read and no longer refused.",
  "data.frame(id = 1:2)" = "Ids that match no node are refused, and no longer added as nodes.",
  "expect_coerces(villages" = "Every pair of each group could be a link, so all rows are kept.",
  "c(\"1 2 3\", \"2 3\"" = "fdf3640 read this as a list of links, so it is no longer refused.",
  "4: 1 in 114" = "A mark on the plot of counts is worded more plainly.",
  "fills != \"white\"" = "Polygons are now shaded by their station.",
  "expect_setequal(keys(ends)" = "The learner now heads for the optimum, and stays there.",
  "is_sound(optimal_equilibrium(g, cost, worst = worst), g, cost, worst)" =
    "fdf3640 claimed proofs that the rounding of such costs does not support."
)

# Released tests that rely on a call being slow, by their name.
outrun <- c(fdf3640 = "every long call answers Ctrl-C, and leaves the session usable")

# Tests may reach the coercion of networks through these, which every exported function calls.
gateways <- c("as_network", "as_igraph", "is_installed", "%||%")

arguments <- commandArgs(trailingOnly = TRUE)
option <- function(name, default) {
  given <- grep(paste0("^--", name, "="), arguments, value = TRUE)
  if (length(given) > 0) sub("^[^=]*=", "", given[[1]]) else default
}

run <- function(command, ...) {
  if (system2(command, shQuote(c(...))) != 0) stop("`", command, "` failed.", call. = FALSE)
}

#' Unpack a commit into a temporary folder, and return its path
export_commit <- function(commit) {
  folder <- tempfile(commit)
  archive <- paste0(folder, ".tar")
  run("git", "archive", "--output", archive, commit)
  utils::untar(archive, exdir = folder)
  folder
}

#' Install the package in `folder` into a temporary library, and return the library's path
install <- function(folder) {
  library <- tempfile("library")
  dir.create(library)
  run(file.path(R.home("bin"), "R"), "CMD", "INSTALL", "--no-docs", "-l", library, folder)
  library
}

#' Call a function in a fresh R process that finds the package in `library`
with_library <- function(library, f, ...) {
  callr::r(f, list(...), libpath = c(library, .libPaths()), env = c(NOT_CRAN = "true"))
}

#' Run the tests in `folder`
#' @return A list: how many `tests` ran, and a data frame of `failures` with a row per expectation.
run_tests <- function(folder, filter) {
  results <- testthat::test_dir(
    folder, filter,
    reporter = "silent", package = "bestshot", load_package = "installed", stop_on_failure = FALSE
  )
  failures <- lapply(results, function(test) {
    failed <- function(x) inherits(x, c("expectation_failure", "expectation_error"))
    broken <- Filter(failed, test$results)
    do.call(rbind, lapply(broken, function(x) {
      code <- paste(as.character(x$srcref), collapse = " ")
      data.frame(file = test$file, test = test$test, code = code, message = conditionMessage(x))
    }))
  })
  list(tests = length(results), failures = do.call(rbind, failures))
}

#' Add to `internal` the functions that some test files define, and that call one of those
with_callers <- function(internal, files) {
  calls <- list()
  visit <- function(x) {
    assigns <- identical(x[[1]], quote(`<-`)) && is.call(x[[3]])
    if (assigns && identical(x[[3]][[1]], quote(`function`))) {
      name <- deparse(x[[2]])
      calls[[name]] <<- c(calls[[name]], setdiff(all.names(x[[3]]), all.vars(x[[3]])))
    }
    lapply(Filter(is.call, as.list(x)), visit)
  }
  for (file in files) lapply(Filter(is.call, as.list(parse(file))), visit)
  repeat {
    callers <- names(Filter(function(called) any(called %in% internal), calls))
    if (all(callers %in% internal)) {
      return(internal)
    }
    internal <- union(internal, callers)
  }
}

#' Does a release's test suite pass on today's build?
check_tests <- function(commit, folder, library, today) {
  internal <- with_library(library, function() {
    setdiff(ls(asNamespace("bestshot")), getNamespaceExports("bestshot"))
  })
  tests <- file.path(folder, "tests", "testthat")
  result <- with_library(today, run_tests, tests, option("tests", NULL))
  cat(sprintf("\n%s: %d tests ran against today's build.\n", commit, result$tests))
  verdicts <- vapply(seq_len(NROW(result$failures)), function(k) {
    failure <- result$failures[k, ]
    called <- regmatches(failure$code, gregexpr("[\\w.]+(?=\\()", failure$code, perl = TRUE))[[1]]
    reaching <- with_callers(setdiff(internal, gateways), file.path(tests, failure$file))
    corrected <- corrections[vapply(names(corrections), grepl, NA, failure$code, fixed = TRUE)]
    verdict <- if (grepl("produced warnings[.]", failure$message)) {
      "new warning"
    } else if (any(called %in% reaching)) {
      "internal"
    } else if (failure$test %in% outrun[commit]) {
      "now too quick"
    } else if (length(corrected) > 0) {
      "corrected"
    } else {
      "BROKEN"
    }
    if (verdict != "new warning") {
      cat(sprintf("  %s: %s, \"%s\"\n", verdict, failure$file, failure$test))
      details <- if (verdict == "corrected") corrected else c(failure$code, failure$message)
      writeLines(paste("   ", details))
    }
    verdict
  }, "")
  cat(sprintf("  %d expectations of silence now meet a warning.\n", sum(verdicts == "new warning")))
  !"BROKEN" %in% verdicts
}

#' Read each of a list of data frames and paths, as a list of results of `outcome_of()`
read_tables <- function(inputs, helpers) {
  env <- new.env(parent = asNamespace("bestshot"))
  for (file in helpers) sys.source(file, env)
  lapply(inputs, function(x) {
    # The first release reads only files, and takes data frames where a graph is wanted.
    env$outcome_of(if (is.character(x)) {
      bestshot::read_network(x, quiet = TRUE)
    } else {
      igraph::simplify(get("as_igraph", env)(x))
    })
  })
}

#' Is every random table that a release read rightly still read so, and none wrongly in silence?
check_tables <- function(libraries, today, count) {
  helpers <- normalizePath(file.path("tests", "testthat", c("helper-files.R", "helper-tables.R")))
  env <- list2env(list(`%||%` = rlang::`%||%`))
  for (file in helpers) sys.source(file, env)
  set.seed(as.integer(option("seed", 1)))
  kinds <- rep_len(names(env$table_kinds), count)
  tables <- lapply(kinds, function(kind) env$table_kinds[[kind]](env$random_links()))
  forms <- sample(c("frame", "file", "read.csv"), count, replace = TRUE)
  inputs <- Map(env$table_as, tables, forms)
  truth <- vapply(tables, env$true_sketch, "")
  outcomes <- lapply(c(libraries, today = today), with_library, read_tables, inputs, helpers)
  read <- vapply(outcomes, function(x) vapply(x, `[[`, "", "sketch"), truth)
  right <- !is.na(read) & read == truth
  warned <- lengths(lapply(outcomes$today, `[[`, "guess")) > 0
  broken <- rowSums(right) > 0 & !right[, "today"]
  silent <- !is.na(read[, "today"]) & !right[, "today"] & !warned
  cat(sprintf("\nOf %d tables, each build read so many rightly:\n", count))
  counts <- rowsum(cbind(tables = 1, right, warned, broken, silently_wrong = silent) + 0, kinds)
  print(rbind(counts, all = colSums(counts)))
  faults <- which(broken | silent)
  for (k in faults[!duplicated(paste(kinds, silent)[faults])]) {
    cat(sprintf("\nTable %d (%s, %s) gives %.60s\n", k, kinds[[k]], forms[[k]], read[k, "today"]))
    print(utils::head(tables[[k]], 8))
  }
  length(faults) == 0
}

wanted <- grep("^--", arguments, value = TRUE, invert = TRUE)
if (length(wanted) == 0) wanted <- releases
commits <- sub("=.*", "", wanted)
folders <- vapply(commits, export_commit, "")
libraries <- Map(function(given, folder) {
  if (grepl("=", given)) sub("^[^=]*=", "", given) else install(folder)
}, stats::setNames(wanted, commits), folders)
today <- option("today", install("."))

kept <- TRUE
if (!identical(option("tests", NULL), "none")) {
  kept <- all(unlist(Map(check_tests, commits, folders, libraries, today)))
}
count <- as.integer(option("tables", 3000))
if (count > 0) kept <- check_tables(libraries, today, count) && kept
cat(if (kept) "\nThe promise holds.\n" else "\nThe promise is broken.\n")
quit(status = if (kept) 0 else 1)
