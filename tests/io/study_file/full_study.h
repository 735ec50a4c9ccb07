#pragma once

#include <waypost/study.h>

namespace waypost::test {

/// Uses everything that format 1 can hold. format-1.waypost was saved from it, so neither may ever change.
inline Study fullStudy() {
    const Assumptions profit{
        .measure = Measure::Profit,
        .profit = {0.35, 0.6, 1e-4, 0.1 + 0.2, 2.5e-5},
        .countLocalVolume = true,
        .serveLossMakingLinks = false,
        .estimate = Estimate::Gravity,
        .distanceDecay = 1.5,
        .statuses = {{"007", Status::Candidate}, {"=1+1", Status::Required}, {"gone", Status::Excluded}}};
    return {
        .title = "Łódź & <b>東京</b>",
        .coordinates = Coordinates::Geographic,
        .sites = {{"007", "Smith, \"Jr\"\r\nand sons", Position{19.456, 51.7592}, 1200.5, 3.25, 1e21,
                   Status::Required},
                  {"=1+1", "'=already guarded", Position{-179.999999, -1.0 / 3}, 0, -2, 0},
                  {" 7 ", "", std::nullopt, std::nullopt, 0, std::nullopt, Status::Excluded}},
        .flows =
            Flows(3,
                  std::vector<Flow>{
                      {0, 0, 5}, {0, 2, 0.1}, {1, 0, -7.25}, {2, 1, 5e-324}, {2, 2, 9007199254740993e3}}),
        .scenarios = {{"Base", {}, std::nullopt},
                      {"Profit", profit, Question{Question::Kind::Margin, 0.07}},
                      {"Service",
                       {.measure = Measure::Service, .estimate = Estimate::NonLocal},
                       Question{Question::Kind::Size, 2}},
                      {"Tight", {.estimate = Estimate::Proportional}, Question{Question::Kind::Budget, 1500}},
                      {"", {}, Question{Question::Kind::Penalty, 1.0 / 7}}},
        .currentScenario = 1,
        .sources = {{"flows.xlsx", "Sheet \"2024\""}, {"typed", ""}},
        .warnings = {"Line 3:\ta repeated pair was added."}};
}

/// Uses everything that format 2 added. format-2.waypost was saved from it, so neither may ever change.
inline Study fullStudyOfFormat2() {
    Study study = fullStudy();
    study.attributeColumns = {"State", "cost", "=Région, \"2\"\n", "blank"};
    study.sites[0].attributes = {{"State", "NY"}, {"cost", "007"}, {"=Région, \"2\"\n", "-east"}};
    study.sites[2].attributes = {{"State", " 東京 "}};
    study.sites[1].located = true;
    study.distances = Distances(3, std::vector<Leg>{{0, 1, 12.5}, {1, 0, 1.0 / 3}, {2, 1, 0}}, "minutes");
    study.ownOrder = {" 7 ", "gone", "007"};
    study.ownNetwork = {"=1+1"};
    study.robustness = {500, 4'000'000'000, 0.25, 0, 2, 0.5};
    study.layers = {
        {MapLayer::Kind::TileServer, "Streets", "https://tiles.example/{z}/{x}/{y}.png", "", "© Us", false},
        {MapLayer::Kind::Backdrop, "Relief", "/maps/relief.tif", "", "", true},
        {MapLayer::Kind::Shapes, "Districts", "/maps/post.gpkg", "districts", "", true}};

    Assumptions& assumptions = study.scenarios[1].assumptions;
    assumptions.rules = {{Quota{"State", std::nullopt, 1, std::nullopt}},
                         {Quota{"a column that has gone", "", std::nullopt, 0}, false},
                         {Spacing{80.5}},
                         {AtMostOne{{"007", "gone"}}},
                         {Together{{"=1+1", " 7 "}}, false}};
    assumptions.reach = 45;
    assumptions.minDistance = 2.5;
    study.scenarios[2].assumptions.reach = 0;
    study.scenarios[1].schedule = Schedule{{RolloutTerms::Kind::Budgets, {1000, 0, 250.5}, 0.04, -0.03, 10},
                                           {"2027", "2028", "Later"},
                                           {{"007", {1, 2}}, {"gone", {std::nullopt, 0}}},
                                           true};
    study.scenarios[2].schedule = Schedule{{RolloutTerms::Kind::Sizes, {2, 1}}};
    return study;
}

}  // namespace waypost::test
