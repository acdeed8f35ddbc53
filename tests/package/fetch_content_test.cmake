# The documented example builds from a git URL. The repository holds neither the programs nor the tests, so the
# build cannot touch them; and it is made here, since the source need not be a checkout.
include(${CMAKE_CURRENT_LIST_DIR}/support.cmake)
need_programs(git)

unset(ENV{GIT_DIR})
unset(ENV{GIT_INDEX_FILE})
unset(ENV{GIT_WORK_TREE})
file(COPY ${SOURCE}/CMakeLists.txt ${SOURCE}/cmake ${SOURCE}/core DESTINATION ${WORK}/patrol NO_SOURCE_PERMISSIONS)
run(git -C patrol init --initial-branch=main)
run(git -C patrol add .)
run(git -C patrol -c user.name=test -c user.email= -c commit.gpgsign=false commit --message=Snapshot)
check_example(FetchContent_Declare -DPATROL_REPOSITORY=file://${WORK}/patrol
    -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 -DCMAKE_DISABLE_FIND_PACKAGE_Qt6Gui=ON)
