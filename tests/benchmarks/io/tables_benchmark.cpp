#include "io/tables/import.h"

#include <QTemporaryFile>

#include <benchmark/benchmark.h>

#include <cmath>
#include <random>

namespace waypost::io {
namespace {

enum class Style { Whole, Decimal, German };

std::string volumeText(std::mt19937& random, Style style) {
    std::string whole = std::to_string(1 + random() % 999);
    if (style == Style::Whole) return whole;
    const std::string cents = std::to_string(10 + random() % 90);
    return style == Style::Decimal ? whole + '.' + cents
                                   : whole + '.' + std::to_string(100 + random() % 900) + ',' + cents;
}

std::string postcode(std::int64_t site) {
    return std::to_string(10'000 + site);
}

void timeReading(benchmark::State& state, QTemporaryFile& file) {
    file.flush();
    for (auto step : state) {
        static_cast<void>(step);
        const Study study = importTables({.flows = TableRequest{.path = file.fileName()}});
        if (static_cast<std::int64_t>(study.flows.count()) != state.range(0))
            state.SkipWithError("Flows were lost.");
    }
    state.SetBytesProcessed(state.iterations() * file.size());
    state.SetItemsProcessed(state.iterations() * state.range(0));
}

/// Rows between 50,000 postcodes, grouped by origin or with the origins mixed.
void readList(benchmark::State& state, Style style, bool grouped) {
    constexpr std::int64_t sites = 50'000;
    const std::int64_t partners = state.range(0) / sites;
    const char delimiter = style == Style::German ? ';' : ',';
    std::mt19937 random(1);
    QTemporaryFile file;
    file.open();
    file.write((std::string("origin") + delimiter + "destination" + delimiter + "volume\n").c_str());
    for (std::int64_t row = 0; row < state.range(0); ++row) {
        const std::int64_t origin = grouped ? row / partners : row * 7919 % sites;
        const std::int64_t partner = grouped ? row % partners : row / sites;
        const std::int64_t destination = (origin * 31 + partner * 97) % sites;
        file.write((postcode(origin) + delimiter + postcode(destination) + delimiter +
                    volumeText(random, style) + '\n')
                       .c_str());
    }
    timeReading(state, file);
}

void readMatrix(benchmark::State& state) {
    const std::int64_t sites = std::llround(std::sqrt(state.range(0)));
    std::mt19937 random(1);
    QTemporaryFile file;
    file.open();
    for (std::int64_t row = -1; row < sites; ++row) {
        std::string line = row < 0 ? "" : postcode(row);
        for (std::int64_t column = 0; column < sites; ++column)
            line += ',' + (row < 0 ? postcode(column) : volumeText(random, Style::Whole));
        file.write((line + '\n').c_str());
    }
    timeReading(state, file);
}

void oneAndTenMillion(benchmark::internal::Benchmark* runs) {
    runs->Arg(1'000'000)->Arg(10'000'000)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(readList, whole, Style::Whole, true)->Apply(oneAndTenMillion);
BENCHMARK_CAPTURE(readList, decimal, Style::Decimal, true)->Apply(oneAndTenMillion);
BENCHMARK_CAPTURE(readList, german, Style::German, true)->Apply(oneAndTenMillion);
BENCHMARK_CAPTURE(readList, mixed_origins, Style::Decimal, false)->Apply(oneAndTenMillion);
BENCHMARK(readMatrix)->Arg(1'000'000)->Arg(25'000'000)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace waypost::io
