# Arguments: the package, the sample, the population, the poverty line and the replicates.
source("common.R")
installed <- suppressMessages(requireNamespace(arguments[1], quietly = TRUE))
emit("installed", installed)
if (!installed) quit()
survey <- read.csv(arguments[2])
census <- read.csv(arguments[3])
line <- as.numeric(arguments[4])
covariates <- grep("^x", names(survey), value = TRUE)
model <- reformulate(covariates, "income")

if (arguments[1] == "emdi") {
  fit <- function(...) {
    capture.output(result <- suppressMessages(
      emdi::ebp(model, census, "area", survey, "area", L = 50, threshold = line, transformation = "box.cox", ...)
    ))
    result
  }
  by_area <- function(table) table$Head_Count[order(as.numeric(as.character(table$Domain)))]
  emit("head_count", by_area(timed("seconds", fit)$ind))
  errors <- timed("error_seconds", function() fit(MSE = TRUE, B = as.numeric(arguments[5])))
  emit("se", sqrt(by_area(errors$MSE)))
} else {
  suppressMessages(library(sae))
  set.seed(1)
  outside <- as.matrix(census[c("area", covariates)])
  result <- timed("seconds", function() {
    ebBHF(model, dom = area, selectdom = sort(unique(survey$area)), Xnonsample = outside, MC = 50,
          data = survey, indicator = function(y) mean(y < line))
  })
  emit("head_count", result$eb$eb)
}
