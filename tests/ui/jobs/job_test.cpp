#include "ui/jobs/job_runner.h"

#include <QTest>

#include <gmock/gmock.h>
#include <waypost/error.h>

#include <atomic>
#include <condition_variable>
#include <list>
#include <thread>

namespace waypost::ui {
namespace {

using testing::ElementsAre;

bool eventually(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, 60'000);
}

void waitForStop(const std::stop_token& stop) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait(lock, stop, [] { return false; });
}

class JobTest : public testing::Test {
protected:
    JobRequest<int> request(std::function<int(const JobContext<int>&)> work) {
        return {
            .title = "Working",
            .work = std::move(work),
            .done = [this](int value) { heard += QString("done %1").arg(value); },
            .failed = [this](const QString& message) { heard += "failed: " + message; },
            .stopped = [this] { heard += "stopped"; },
            .improved = [this](int value) { heard += QString("improved %1").arg(value); },
        };
    }

    JobRequest<int> endlessRequest(int value) {
        return request([value](const auto& context) {
            waitForStop(context.stop());
            return value;
        });
    }

    bool settles() {
        return eventually([this] { return runner.isIdle(); });
    }

    JobRunner runner;
    Job job{runner};
    QStringList heard;
};

TEST_F(JobTest, WorksOnAnotherThreadAndDeliversOnThisOne) {
    std::thread::id worker;
    std::thread::id receiver;
    job.start<std::thread::id>({
        .work = [](const auto&) { return std::this_thread::get_id(); },
        .done =
            [&](std::thread::id id) {
                worker = id;
                receiver = std::this_thread::get_id();
                EXPECT_FALSE(job.isRunning());
            },
    });
    EXPECT_TRUE(job.isRunning());
    ASSERT_TRUE(settles());
    EXPECT_NE(worker, std::this_thread::get_id());
    EXPECT_EQ(receiver, std::this_thread::get_id());
}

TEST_F(JobTest, OnlyTheNewestRequestIsDeliveredAndRequestsNeverOverlap) {
    std::atomic<int> running = 0;
    std::atomic<int> overlaps = 0;
    for (int value = 1; value <= 200; ++value) {
        job.start(request([&, value](const auto& context) {
            overlaps += ++running > 1;
            if (value < 200) waitForStop(context.stop());
            --running;
            return value;
        }));
        if (value % 10 == 5) QTest::qWait(1);
    }
    ASSERT_TRUE(settles());
    EXPECT_THAT(heard, ElementsAre("done 200"));
    EXPECT_EQ(overlaps, 0);
}

TEST_F(JobTest, AResultThatIsReadyButOvertakenIsDropped) {
    std::atomic<bool> finished = false;
    job.start(request([&](const auto& context) {
        context.publish(1);
        finished = true;
        return 1;
    }));
    while (!finished) std::this_thread::yield();
    job.start(request([](const auto&) { return 2; }));
    ASSERT_TRUE(settles());
    EXPECT_THAT(heard, ElementsAre("done 2"));
}

TEST_F(JobTest, StopKeepsTheBestFoundAndShowsProgressMeanwhile) {
    job.start(request([](const auto& context) {
        context.progress(3, 10);
        context.publish(5);
        waitForStop(context.stop());
        return 7;
    }));
    ASSERT_TRUE(eventually([this] { return !heard.isEmpty(); }));
    ASSERT_EQ(runner.statuses().size(), 1U);
    EXPECT_EQ(runner.statuses()[0].done, 3);
    EXPECT_EQ(runner.statuses()[0].total, 10);

    runner.stopAll();
    EXPECT_TRUE(runner.statuses()[0].stopping);
    ASSERT_TRUE(settles());
    EXPECT_THAT(heard, ElementsAre("improved 5", "done 7"));
    EXPECT_TRUE(runner.statuses().empty());
}

TEST_F(JobTest, ExceptionsArriveAsMessages) {
    job.start(request([](const auto&) -> int { throw InputError("Zürich has no cost."); }));
    ASSERT_TRUE(settles());
    job.start(request([](const auto&) -> int { throw Stopped(); }));
    ASSERT_TRUE(settles());
    job.start(request([](const auto&) -> int { throw std::bad_alloc(); }));
    ASSERT_TRUE(settles());
    ASSERT_THAT(heard, ElementsAre("failed: Zürich has no cost.", "stopped", testing::_));
    EXPECT_TRUE(heard[2].contains("not enough memory"));
}

TEST_F(JobTest, LongJobsDoNotHoldUpAShortOne) {
    std::list<Job> longJobs;
    for (unsigned count = 0; count <= std::thread::hardware_concurrency(); ++count) {
        longJobs.emplace_back(runner).start(endlessRequest(0));
    }
    job.start(request([](const auto&) { return 1; }));
    ASSERT_TRUE(eventually([this] { return !job.isRunning(); }));
    EXPECT_THAT(heard, ElementsAre("done 1"));
}

TEST_F(JobTest, StopLeavesJobsWithoutATitleAlone) {
    std::atomic<bool> mayEnd = false;
    JobRequest<int> quiet = request([&](const auto& context) {
        while (!mayEnd) std::this_thread::yield();
        return context.stop().stop_requested() ? -1 : 1;
    });
    quiet.title.clear();
    job.start(std::move(quiet));
    EXPECT_TRUE(runner.statuses().empty());
    runner.stopAll();
    mayEnd = true;
    ASSERT_TRUE(settles());
    EXPECT_THAT(heard, ElementsAre("done 1"));
}

TEST_F(JobTest, EitherTheJobOrTheRunnerMayGoFirst) {
    Job(runner).start(endlessRequest(1));
    EXPECT_TRUE(runner.isIdle());

    auto shortLived = std::make_unique<JobRunner>();
    Job orphan(*shortLived);
    orphan.start(endlessRequest(2));
    shortLived.reset();
    EXPECT_FALSE(orphan.isRunning());

    job.start(request([](const auto&) { return 3; }));
    ASSERT_TRUE(settles());
    EXPECT_THAT(heard, ElementsAre("done 3"));
}

TEST_F(JobTest, AReceiverMayStartItsJobAgainOrDestroyTheRunner) {
    auto doomed = std::make_unique<JobRunner>();
    Job last(*doomed);
    last.start<int>({
        .work = [](const auto&) { return 1; },
        .done =
            [&](int) {
                last.start<int>(
                    {.work = [](const auto&) { return 2; }, .done = [&](int) { doomed.reset(); }});
            },
    });
    EXPECT_TRUE(eventually([&] { return !doomed; }));
}

}  // namespace
}  // namespace waypost::ui
