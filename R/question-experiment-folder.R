# The layout of a study's folder: `study.rds`, and `network-<k>.rds` for each finished network.
# Raise it only together with a migration in `open_study_folder()`.
folder_format <- 1L

#' Make a folder for this study, or check that it is this study's
#' @param folder As the user gave it.
#' @param tasks,settings Lists, as in `accuracy_experiment()`.
#' @param reseeded A flag: has the user just chosen a seed, which the study must then have?
#' @return The tasks, with the study's own seeds, and the `stamp` that each one's file must bear.
#' @noRd
open_study_folder <- function(folder, tasks, settings, reseeded) {
  if (rlang::is_string(folder)) dir.create(folder, showWarnings = FALSE, recursive = TRUE)
  if (!rlang::is_string(folder) || !dir.exists(folder) || file.access(folder, 2) != 0) {
    abort_argument("folder", "the path of a folder that can be written to", folder)
  }
  study <- c(settings, list(
    networks = lapply(tasks, describe_task),
    seed = lapply(tasks, `[[`, "seed")
  ))
  file <- file.path(folder, "study.rds")
  if (length(list.files(folder, "^(study|network-.*)[.]rds$")) == 0) {
    save_whole(c(list(format = folder_format, stamped = TRUE), study), file)
  }
  saved <- read_if_whole(file)
  if (is.list(saved) && !is.null(saved$format)) check_format(saved$format, folder_format, "folder")
  parts <- setdiff(names(study), if (!reseeded) "seed")
  same <- function(part) is.list(saved) && identical(saved[[part]], study[[part]])
  differs <- Filter(Negate(same), parts)
  if (length(differs) > 0) {
    abort_bestshot("folder", c(
      "{.arg folder} holds another study: it differs in {.field {differs}}.",
      i = "To resume it, repeat its call, with the same seed or none. Or choose a new folder."
    ))
  }
  Map(tasks, saved$seed, f = function(task, seed) {
    task$seed <- seed
    task$stamp <- list(seed, settings, describe_task(task))
    c(task, stamped = isTRUE(saved$stamped))
  })
}

#' Tell whether nothing has been drawn since `set.seed()`, which leaves R's generator at the end of
#' its 624 words
#' @return A flag.
#' @noRd
was_just_seeded <- function() identical(globalenv()$.Random.seed[2], 624L)

#' Take back the networks that a study drew for itself
#' @param folder As the user gave it.
#' @return A list as from `paper_networks()`, or `NULL` if the folder has no such study.
#' @noRd
stored_paper_networks <- function(folder) {
  saved <- if (rlang::is_string(folder)) read_if_whole(file.path(folder, "study.rds"))
  networks <- if (is.list(saved)) saved$networks
  family <- vapply(networks, `[[`, "", "family")
  if (identical(family, rep(c("regular", "scale_free"), each = 50))) {
    split(lapply(networks, function(x) new_graph(x$n, x$edges[, 1], x$edges[, 2])), family)
  }
}

describe_task <- function(task) {
  game <- unclass(task$game)
  c(task[c("family", "name")], game[c("n", "edges", "cost")], Filter(length, game[fixed_arguments]))
}

finished_file <- function(task, folder) file.path(folder, sprintf("network-%d.rds", task$network))

#' Read a network's results from the study's folder
#' @return A list of columns, or `NULL` if the network is still to do.
#' @noRd
load_finished <- function(task, folder) {
  file <- if (!is.null(folder)) finished_file(task, folder)
  columns <- if (!is.null(file)) read_if_whole(file)
  stamp <- attr(columns, "stamp")
  # The files of a study that an earlier release began have no stamp.
  own <- identical(stamp, task[["stamp"]]) ||
    is.null(stamp) && !task$stamped && identical(columns$network[1], task$network)
  if (!is.null(columns) && !own) {
    abort_bestshot("folder", c(
      "{.arg folder} holds a part of another study: {.file {basename(file)}}.",
      i = "Move that file away, and its network is studied again."
    ))
  }
  `attr<-`(columns, "stamp", NULL)
}

save_finished <- function(columns, task, folder) {
  save_whole(structure(columns, stamp = task$stamp), finished_file(task, folder))
}

read_if_whole <- function(file) {
  tryCatch(suppressWarnings(readRDS(file)), error = function(error) NULL)
}

#' Save a value, so that a process that is killed leaves either the whole file or none
#' @noRd
save_whole <- function(value, file) {
  partial <- tempfile(".partial-", dirname(file))
  on.exit(unlink(partial))
  saveRDS(value, partial)
  file.rename(partial, file)
}
