# Real populations with clusters inside areas, and two-stage samples from them. It needs simple.R.

# `units` has area, psu and the covariates. A sample has about `clusters` clusters, and up to `take` units of each.
cluster_case <- function(units, y, family, clusters, take, numeric, categorical) {
  units$y <- as.numeric(y)
  units$psu <- paste0("c", as.integer(factor(paste(units$area, units$psu))))
  for (column in c("area", categorical)) units[[column]] <- paste0("k", units[[column]])
  rownames(units) <- NULL
  list(units = units, family = family, clusters = clusters, take = take, numeric = numeric, categorical = categorical)
}

open_cluster_cases <- function() {
  a <- dataset("survey", "api", "apipop")
  api <- data.frame(area = a$cnum, psu = a$dnum, type = a$stype, meals = 5 * round(a$meals / 5))
  k <- dataset("mlmRev", "Chem97")
  chem <- data.frame(area = k$lea, psu = k$school, sex = k$gender, gcse = round(2 * k$gcsescore) / 2)
  s <- dataset("sampling", "swissmunicipalities")   # communes are numbered district by district
  swiss <- data.frame(area = s$CT, psu = s$COM %/% 20, people = round(log(s$POPTOT), 1))
  e <- dataset("mlmRev", "egsingle")
  tests <- data.frame(area = e$schoolid, psu = e$childid, year = e$year)
  m <- dataset("mlmRev", "Mmmec")
  melanoma <- data.frame(area = as.integer(m$nation), psu = m$region, uvb = m$uvb, exposure = m$expected)
  school <- function(y, family) cluster_case(api, y, family, 100, 5, "meals", "type")
  pupil <- function(y, family) cluster_case(chem, y, family, 200, 8, "gcse", "sex")
  commune <- function(y, family) cluster_case(swiss, y, family, 60, 6, "people", NULL)
  test <- function(y, family) cluster_case(tests, y, family, 150, 4, "year", NULL)
  list(api_score = school(a$api00, "gaussian"),
       api_target = school(a$sch.wide == "Yes", "binomial"),
       api_tested = school(a$api.stu, "gamma"),
       chem_score = pupil(k$score, "gaussian"),
       chem_top = pupil(k$score == 10, "binomial"),
       swiss_old = commune(100 * s$Pop65P / s$POPTOT, "gaussian"),
       swiss_alp = commune(s$Alp > 0, "binomial"),
       swiss_industry = commune(s$Airind, "poisson"),
       tests_maths = test(e$math, "gaussian"),
       tests_pass = test(e$math > 0, "binomial"),
       melanoma = cluster_case(melanoma, m$deaths, "poisson", 25, 4, "uvb", NULL))
}

# pps: clusters in proportion to their size, then `take` units for each time a cluster is hit. equal: clusters with equal
# chances, then up to `take` units. whole: the same, with all their units. single: one cluster, by size, in 4 of 5 areas.
CLUSTER_DESIGNS <- c("pps", "equal", "whole", "single")
WEIGHTED_DESIGNS <- c("pps", "equal")

cluster_samples <- function(case, design, replicates) {
  set.seed(10 + match(design, CLUSTER_DESIGNS))
  units <- case$units
  members <- unname(split(seq_len(nrow(units)), match(units$psu, unique(units$psu))))
  size <- lengths(members); total <- length(size)
  area <- match(units$area, unique(units$area))[!duplicated(units$psu)]
  expected <- case$clusters * size / sum(size)
  rows_of <- function(hits) pmin(size, case$take * hits)
  mean_rows <- switch(design,
    pps = (1 - expected %% 1) * rows_of(floor(expected)) + expected %% 1 * rows_of(floor(expected) + 1),
    equal = case$clusters / total * rows_of(1), whole = case$clusters / total * size, single = size)
  units$weight <- (size / mean_rows)[match(units$psu, unique(units$psu))]
  draw <- function() {
    hits <- numeric(total)
    if (design == "pps") {
      shuffled <- sample.int(total)
      hits[shuffled] <- diff(floor(c(0, cumsum(expected[shuffled])) + runif(1)))
    } else if (design == "single") {
      for (i in sample.int(max(area), round(0.8 * max(area)))) {
        own <- which(area == i)
        hits[own[sample.int(length(own), 1, prob = size[own])]] <- 1
      }
    } else hits[sample.int(total, case$clusters)] <- if (design == "whole") Inf else 1
    rows <- rows_of(hits)
    unlist(lapply(which(rows > 0), function(j) members[[j]][sample.int(size[j], rows[j])]))
  }
  replicate(replicates, units[sort(draw()), ], simplify = FALSE)
}

write_cluster_case <- function(case, folder, replicates, designs = CLUSTER_DESIGNS) {
  dir.create(folder, recursive = TRUE, showWarnings = FALSE)
  put <- function(table, name) write.csv(table, file.path(folder, paste0(name, ".csv")), row.names = FALSE, quote = FALSE)
  put(cells_of(case), "population")
  truth <- truth_of(case)
  put(data.frame(area = names(truth), truth = truth), "truth")
  for (design in designs) {
    samples <- cluster_samples(case, design, replicates)
    for (r in seq_along(samples)) put(samples[[r]], paste0(design, r))
  }
}
