# Writes the school survey and its census under plain column names. It needs the R package survey.
data(api, package = "survey")

regions <- list(
  `Bay Area` = c("Alameda", "Contra Costa", "Marin", "Napa", "San Francisco", "San Mateo", "Santa Clara", "Solano", "Sonoma"),
  South = c("Imperial", "Los Angeles", "Orange", "Riverside", "San Bernardino", "San Diego", "Ventura"),
  Centre = c("Fresno", "Inyo", "Kern", "Kings", "Madera", "Mariposa", "Merced", "Mono", "Monterey", "San Benito", "San Joaquin",
             "San Luis Obispo", "Santa Barbara", "Santa Cruz", "Stanislaus", "Tulare", "Tuolumne"))
described <- function(schools) {
  region <- rep(names(regions), lengths(regions))[match(schools$cname, unlist(regions))]
  data.frame(county = schools$cname, region = ifelse(is.na(region), "North", region),
             type = c(E = "elementary", M = "middle", H = "high")[as.character(schools$stype)], meals = schools$meals)
}
put <- function(table, file) write.csv(table, file, row.names = FALSE, quote = FALSE)

survey <- cbind(described(apistrat), weight = round(apistrat$pw, 2), score = apistrat$api00,
                met_target = tolower(apistrat$sch.wide))
put(survey[order(survey$county), ], "schools_survey.csv")

census <- aggregate(list(count = rep(1, nrow(apipop))), described(apipop), sum)
put(census[order(census$county, census$type, census$meals), ], "schools_census.csv")

truth <- aggregate(list(score = apipop$api00, met_target = apipop$sch.wide == "Yes"), list(county = apipop$cname), mean)
put(transform(truth, score = round(score, 2), met_target = round(met_target, 4)), "schools_truth.csv")
