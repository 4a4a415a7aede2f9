# Writes nhanes.csv and expected_nhanes.csv. Run from the top of the checkout:
#   Rscript test-support/reference/direct/nhanes.R
suppressMessages(library(survey))
save <- function(table, name) {
  path <- file.path("test-support/reference/direct", name)
  write.csv(table, path, row.names = FALSE, quote = FALSE, na = "")
}
data(nhanes)
people <- with(nhanes, data.frame(
  psu = SDMVPSU, stratum = SDMVSTRA, weight = round(WTMEC2YR), high = HI_CHOL, race, age = as.integer(agecat)))
save(people, "nhanes.csv")

design <- svydesign(~psu, strata = ~stratum, weights = ~weight, nest = TRUE, data = people)
limits <- function(race, age) {
  domain <- design[!is.na(people$high) & (race == "all" | people$race == race) & (is.na(age) | people$age == age), ]
  share <- svyciprop(~high, domain, method = "beta")
  data.frame(race, age, n = nrow(domain), df = degf(domain), estimate = as.numeric(share), se = as.numeric(SE(share)),
             lower = confint(share)[1], upper = confint(share)[2])
}
cells <- expand.grid(age = 1:4, race = 1:4)
save(rbind(limits("all", NA), do.call(rbind, Map(limits, cells$race, cells$age))), "expected_nhanes.csv")
