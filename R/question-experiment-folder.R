# The layout of a study's folder: `study.rds`, and `network-<k>.rds` for each finished network.
# Raise it only together with a migration in `open_study_folder()`.
folder_format <- 1L

#' Make a folder for this study, or check that it is this study's
#' @param folder As the user gave it.
#' @param tasks,settings Lists, as in `accuracy_experiment()`.
#' @return A string: its full path.
#' @noRd
open_study_folder <- function(folder, tasks, settings) {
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
    save_whole(c(list(format = folder_format), study), file)
  }
  saved <- read_if_whole(file)
  if (is.list(saved) && !is.null(saved$format)) check_format(saved$format, folder_format, "folder")
  differs <- Filter(
    function(part) !is.list(saved) || !identical(saved[[part]], study[[part]]), names(study)
  )
  if (length(differs) > 0) {
    abort_bestshot("folder", c(
      "{.arg folder} holds another study: it differs in {.field {differs}}.",
      i = "To resume it, repeat its call after the same {.fn set.seed}. Or choose a new folder."
    ))
  }
  normalizePath(folder)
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
  if (!is.null(folder)) read_if_whole(finished_file(task, folder))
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
