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

}  // namespace waypost::test
