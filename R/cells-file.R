#' Open a file: the one place that decompresses and decodes
#'
#' @param file,encoding As users give them.
#' @param arg A string: the argument that named the file.
#' @return A source: an environment with either `text` (one UTF-8 string with `\n` between lines) or
#'   `bytes` (a raw vector) and their `container` (`"workbook"` or `"stata"`).
#' @noRd
open_source <- function(file, arg, encoding = NULL) {
  if (!rlang::is_string(file) || !utils::file_test("-f", file) || file.access(file, 4) != 0) {
    abort_argument(arg, "the path of a file that can be read", file)
  }
  if (!is.null(encoding) && !rlang::is_string(encoding)) {
    abort_argument("encoding", "a string", encoding)
  }
  name <- basename(file)
  source <- new_source(name = name, title = describe(name), kind = "file", arg = arg)
  bytes <- read_bytes(file, source)
  zipped <- starts_with(bytes, 0x50, 0x4b, 3, 4) || starts_with(bytes, 0xd0, 0xcf, 0x11, 0xe0)
  if (zipped || is_stata(bytes)) {
    source$container <- if (zipped) "workbook" else "stata"
    source$bytes <- bytes
  } else {
    source$text <- tidy_text(decode(bytes, encoding, source))
  }
  source
}

#' Before version 13, a file opens with its version, its byte order, a 1 and a 0.
#' @param bytes A raw vector.
#' @noRd
is_stata <- function(bytes) {
  first <- as.integer(bytes[1:4])
  identical(bytes[1:11], charToRaw("<stata_dta>")) ||
    first[[1]] %in% 104:115 && first[[2]] %in% 1:2 && first[[3]] == 1 && any(bytes[4:6] == 0)
}

starts_with <- function(bytes, ...) identical(utils::head(bytes, ...length()), as.raw(c(...)))

#' Read all bytes of a file, and decompress them if need be
#' @return A raw vector.
#' @noRd
read_bytes <- function(file, source) {
  connection <- gzfile(file, "rb")
  on.exit(close(connection))
  chunks <- list(raw())
  size <- 0
  repeat {
    chunk <- or_abort_source(
      readBin(connection, raw(), min(2^16 + size, 2^25)), source, cut_off_or_wrong
    )
    if (length(chunk) == 0) break
    size <- size + length(chunk)
    check_limit(size, "file_bytes", "bytes or more", source$name)
    chunks[[length(chunks) + 1]] <- chunk
  }
  if (ends_early(file, size)) {
    abort_source(source, "Its compressed data ends early.", "It was cut off.")
  }
  unlist(chunks)
}

#' R reads a gzip or bzip2 file that was cut off without complaint.
#' @param size A number: the bytes that came out.
#' @return A flag.
#' @noRd
ends_early <- function(file, size) {
  connection <- file(file, "rb", raw = TRUE)
  on.exit(close(connection))
  opening <- readBin(connection, raw(), 4)
  if (starts_with(opening, 0x1f, 0x8b)) {
    # The last four bytes give the size of the last member: usually the only one.
    bytes <- readBin(connection, raw(), file.size(file))
    stated <- sum(as.integer(utils::tail(bytes, 4)) * 256^(0:3)[seq_len(min(length(bytes), 4))])
    stated != size &&
      (stated > size || length(grepRaw(as.raw(c(0x1f, 0x8b, 8)), bytes, fixed = TRUE)) == 0)
  } else if (starts_with(opening, 0x42, 0x5a, 0x68)) {
    # The stream closes with this mark, a checksum, and padding up to a whole byte.
    bits <- function(bytes) paste(as.integer(rev(rawToBits(rev(bytes)))), collapse = "")
    last <- utils::tail(readBin(connection, raw(), file.size(file)), 11)
    !grepl(bits(as.raw(c(0x17, 0x72, 0x45, 0x38, 0x50, 0x90))), bits(last), fixed = TRUE)
  } else {
    FALSE
  }
}

#' Turn a file's bytes into text
#' @param bytes A raw vector.
#' @param encoding A string, or `NULL` for UTF-8.
#' @return A string in UTF-8.
#' @noRd
decode <- function(bytes, encoding, source) {
  text <- tryCatch(
    if (is.null(encoding)) rawToChar(bytes) else iconv(list(bytes), encoding, "UTF-8"),
    error = function(error) NA_character_
  )
  if (is.na(text) || !validUTF8(text)) {
    refuse_foreign_file(source)
    likely <- if (any(utils::head(bytes, 100) == 0)) "UTF-16" else c("CP1252", "CP1250", "CP1251")
    abort_source(
      source, "It is not text in {encoding %||% 'UTF-8'}, nor a workbook or a Stata file.",
      c("Text in another {.arg encoding} must say so.", offer(source, !!!settings_of(
        "encoding", setdiff(likely, encoding)
      )))
    )
  }
  `Encoding<-`(text, "UTF-8")
}
