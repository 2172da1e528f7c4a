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
  binary <- zipped || any(utils::head(bytes, 1000) == 0)
  if (is.null(encoding) || binary) refuse_foreign_bytes(bytes, binary, source)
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

#' Tell a text's encoding from its first bytes
#' @param bytes A raw vector.
#' @return A string that names the encoding, or `NULL` if the bytes do not show it.
#' @noRd
marked_encoding <- function(bytes) {
  opening <- utils::head(bytes, 400)
  zeros <- which(opening == 0)
  if (starts_with(bytes, 0xff, 0xfe, 0, 0)) {
    "UTF-32LE"
  } else if (starts_with(bytes, 0xff, 0xfe)) {
    "UTF-16LE"
  } else if (starts_with(bytes, 0xfe, 0xff)) {
    "UTF-16BE"
  } else if (length(zeros) > length(opening) / 5 && abs(mean(zeros %% 2) - 0.5) > 0.4) {
    if (mean(zeros %% 2) < 0.5) "UTF-16LE" else "UTF-16BE"
  } else if (length(zeros) == 0) {
    pattern <- "(?s)^\\s*<[?]xml[^>]*encoding=[\"']((?i)iso-|windows-|latin)([\\w-]+).*"
    text <- rawToChar(opening[opening < 128])
    if (grepl(pattern, text, perl = TRUE)) sub(pattern, "\\1\\2", text, perl = TRUE)
  }
}

#' Turn a file's bytes into text, detecting the encoding if none is given
#' @return A string in UTF-8.
#' @noRd
decode <- function(bytes, encoding, source) {
  encoding <- encoding %||% marked_encoding(bytes)
  if (is.null(encoding) && (length(grepRaw(as.raw(0), bytes, fixed = TRUE)) > 0 ||
    mean(as.integer(utils::head(bytes, 1000)) %in% c(1:8, 14:25)) > 0.03) %in% TRUE) {
    abort_source(source, "It is not a text file, nor a workbook or a Stata file.")
  }
  if (is.null(encoding)) {
    text <- rawToChar(bytes)
    if (validUTF8(text)) {
      return(`Encoding<-`(text, "UTF-8"))
    }
    if (grepl("[\\xc3-\\xc5][\\x80-\\xbf]", text, perl = TRUE, useBytes = TRUE)) {
      abort_source(
        source, "It is partly UTF-8 and partly not.", encoding_advice(source), "ambiguous"
      )
    }
    # Western words have a few accents. Those of other alphabets would be nothing else.
    if (grepl(
      "[\\x80-\\xff]{4}|(?<![!-~])[\\xc0-\\xff]{3}(?![A-z])", text, perl = TRUE, useBytes = TRUE
    )) {
      warn_source(
        source, "encoding",
        "The text is not UTF-8, and as Windows-1252 its words look like nonsense.",
        encoding_advice(source)
      )
    }
    encoding <- "Windows-1252"
  }
  source$encoding <- encoding
  text <- tryCatch(iconv(list(bytes), encoding, "UTF-8"), error = function(error) NA)
  if (is.na(text) || !validUTF8(text)) {
    abort_source(source, "It is not text in {describe(encoding)}.", encoding_advice(source))
  }
  text
}

#' Advise on a wrong encoding, as a string of cli markup. Only `read_network()` can be told of one.
#' @noRd
encoding_advice <- function(source) {
  if (!source$arg %in% c("file", "nodes")) {
    return("Save it as UTF-8.")
  }
  "Give its {.arg encoding}, such as {.val CP1251} for Cyrillic or {.val GBK} for Chinese."
}
