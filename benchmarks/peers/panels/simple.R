# Real finite populations and repeated samples from them. Needs Debian's r-cran-survey, r-cran-sampling and r-cran-mlmrev.

dataset <- function(package, name, object = name) {
  place <- new.env()
  data(list = name, package = package, envir = place)
  place[[object]]
}

# A case is one response of one population. `units` has area, stratum, the covariates, y and, for a rate, exposure.
# `rates` are the strata's relative sampling rates, in sorted order. The stratum is always a categorical covariate.
case <- function(units, y, family, n, numeric, categorical, rates) {
  units$y <- as.numeric(y)
  for (column in c("area", "stratum", categorical)) units[[column]] <- paste0("k", units[[column]])
  list(units = units, family = family, n = n, numeric = numeric, categorical = c("stratum", categorical), rates = rates)
}

open_cases <- function() {
  a <- dataset("survey", "api", "apipop")
  api <- data.frame(area = a$cnum, stratum = a$stype, meals = a$meals, ell = a$ell)
  s <- dataset("sampling", "swissmunicipalities")
  swiss <- data.frame(area = s$CT, stratum = findInterval(s$POPTOT, c(500, 3000)),
                      people = round(log(s$POPTOT), 1), land = round(log(s$HApoly), 1))
  k <- dataset("mlmRev", "Chem97")
  chem <- data.frame(area = k$lea, stratum = k$gender, gcse = round(2 * k$gcsescore) / 2)
  w <- dataset("mlmRev", "Contraception")
  women <- data.frame(area = w$district, stratum = w$urban, age = round(w$age / 5), children = w$livch)
  m <- dataset("mlmRev", "Mmmec")
  melanoma <- data.frame(area = m$region, stratum = as.integer(m$expected > 20), uvb = m$uvb, exposure = m$expected)
  school <- function(y, family) case(api, y, family, 200, c("meals", "ell"), NULL, c(1, 2.9, 2.2))
  commune <- function(y, family) case(swiss, y, family, 200, c("people", "land"), NULL, c(1, 1.5, 3))
  pupil <- function(y, family) case(chem, y, family, 800, "gcse", NULL, c(2, 1))
  list(api_score = school(a$api00, "gaussian"),
       api_target = school(a$sch.wide == "Yes", "binomial"),
       api_tested = school(a$api.stu, "gamma"),
       swiss_old = commune(100 * s$Pop65P / s$POPTOT, "gaussian"),
       swiss_alp = commune(s$Alp > 0, "binomial"),
       swiss_industry = commune(s$Airind, "poisson"),
       chem_score = pupil(k$score, "gaussian"),
       chem_top = pupil(k$score == 10, "binomial"),
       contraception = case(women, w$use == "Y", "binomial", 300, "age", "children", c(1, 2.5)),
       melanoma = case(melanoma, m$deaths, "poisson", 120, "uvb", NULL, c(1, 2)))
}

exposure_of <- function(units) if (is.null(units$exposure)) rep(1, nrow(units)) else units$exposure

# The population as cells, with their count of units (or their exposure).
cells_of <- function(case) {
  columns <- case$units[c("area", case$numeric, case$categorical)]
  key <- do.call(paste, columns)
  cells <- columns[!duplicated(key), ]
  cells$count <- rowsum(exposure_of(case$units), key, reorder = FALSE)[, 1]
  cells[order(cells$area, method = "radix"), ]
}

truth_of <- function(case) {
  sums <- rowsum(cbind(case$units$y, exposure_of(case$units)), case$units$area)
  (sums[, 1] / sums[, 2])[unique(cells_of(case)$area)]
}

# simple: without replacement. stratified: the same within strata. informative: systematic on a shuffled list, with
# probability proportional to exp(0.3 z + 0.4 e), where z is the standardised rank of y and e is normal noise, drawn once.
samples_of <- function(case, design, replicates) {
  set.seed(match(design, c("simple", "stratified", "informative")))
  units <- case$units
  total <- nrow(units)
  group <- if (design == "stratified") as.integer(factor(units$stratum)) else rep(1L, total)
  sizes <- tabulate(group)
  share <- sizes * if (design == "stratified") case$rates else 1
  taken <- round(case$n * share / sum(share))
  chance <- (taken / sizes)[group]
  if (design == "informative") {
    size <- exp(0.3 * scale(rank(units$y / exposure_of(units)))[, 1] + 0.4 * rnorm(total))
    chance <- sampling::inclusionprobabilities(size, case$n)
  } else units$fpc <- sizes[group]
  units$weight <- 1 / chance
  draw <- function() {
    if (design != "informative")
      return(unlist(lapply(seq_along(sizes), function(h) which(group == h)[sample.int(sizes[h], taken[h])])))
    shuffled <- sample.int(total)
    shuffled[diff(floor(c(0, cumsum(chance[shuffled])) + runif(1))) > 0]
  }
  structure(replicate(replicates, units[sort(draw()), ], simplify = FALSE), weights = units$weight)
}

DESIGNS <- c("simple", "stratified", "informative")

write_case <- function(case, folder, replicates) {
  dir.create(folder, recursive = TRUE, showWarnings = FALSE)
  put <- function(table, name) write.csv(table, file.path(folder, paste0(name, ".csv")), row.names = FALSE, quote = FALSE)
  put(cells_of(case), "population")
  truth <- truth_of(case)
  put(data.frame(area = names(truth), truth = truth), "truth")
  for (design in DESIGNS) {
    samples <- samples_of(case, design, replicates)
    for (r in seq_along(samples)) put(samples[[r]], paste0(design, r))
  }
}
