// What the C++ benchmarks share. Each prints the best nanoseconds as lines of JSON.
#pragma once

#include <algorithm>
#include <chrono>
#include <functional>
#include <iostream>
#include <limits>
#include <string>
#include <vector>

/// A case takes this many values or steps.
const int steps = 20000;

/// Times its cases by turns, so that drift affects all alike.
class timer {
  public:
    void add(const std::string &work, const std::string &who, const std::function<void()> &run) {
        cases.push_back({work, who, run, std::numeric_limits<double>::infinity()});
    }

    void report(const std::string &group, int rounds, int values = steps) {
        for (int round = 0; round < rounds; round++) {
            for (timed &each : cases) {
                const auto start = std::chrono::steady_clock::now();
                each.run();
                const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
                each.best = std::min(each.best, time.count() / values);
            }
        }
        for (const timed &each : cases) {
            std::cout << R"({"group": ")" << group << R"(", "work": ")" << each.work << R"(", "who": ")" << each.who
                      << R"(", "ns": )" << each.best << "}\n";
        }
    }

  private:
    struct timed {
        std::string work, who;
        std::function<void()> run;
        double best;
    };
    std::vector<timed> cases;
};
