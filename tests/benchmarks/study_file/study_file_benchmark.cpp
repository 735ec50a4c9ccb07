#include "io/study_file/study_file.h"
#include "tests/support/generators.h"

#include <QFileInfo>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace waypost::test {
namespace {

void saveDenseStudy(benchmark::State& state) {
    const Study study = denseNationalStudy(static_cast<int>(state.range(0)));
    const QTemporaryDir folder;
    const QString path = folder.filePath("dense.waypost");
    while (state.KeepRunning()) io::saveStudy(study, path);
    state.counters["file_bytes"] = static_cast<double>(QFileInfo(path).size());
}

void openDenseStudy(benchmark::State& state) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("dense.waypost");
    io::saveStudy(denseNationalStudy(static_cast<int>(state.range(0))), path);
    while (state.KeepRunning()) benchmark::DoNotOptimize(io::openStudy(path));
}

BENCHMARK(saveDenseStudy)->Arg(900)->Arg(3000)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(openDenseStudy)->Arg(900)->Arg(3000)->Unit(benchmark::kMillisecond)->UseRealTime();

}  // namespace
}  // namespace waypost::test
