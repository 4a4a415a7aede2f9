# What every R peer uses. The harness reads lines of the form "@name value value ...".
arguments <- commandArgs(trailingOnly = TRUE)

emit <- function(name, values) {
  cat("@", name, " ", paste(sprintf("%.17g", as.numeric(values)), collapse = " "), "\n", sep = "")
}

# Emits the median seconds of work(), repeated while that is cheap, and returns its last result.
timed <- function(name, work) {
  seconds <- c()
  while (length(seconds) < 5 && sum(seconds) < 3) {
    start <- Sys.time()
    result <- work()
    seconds <- c(seconds, as.numeric(Sys.time() - start, units = "secs"))
  }
  emit(name, median(seconds))
  invisible(result)
}
