## Tests of stagewise.Solver, for Octave's "test". They run in a folder that has the archive's examples.

%!function problem = lopsided()
%!  # No matrix is symmetric that need not be, and all are square, so that only the answer can show a transpose.
%!  stage = struct('A', [0.9 0.4; -0.1 0.8], 'B', [1 0.3; -0.2 0.5], 'Q', [3 1; 1 2], 'R', [1 2], 'S', [0.1 0.4; 0 0.2]);
%!  stage.constraints = struct('C', [1 0.2; 0 1], 'D', [0.3 0; 1 0.1], 'upper', [0.5 Inf]);
%!  problem = struct('horizon', 2, 'x0', [2; -1], 'stage', stage);
%!endfunction

%!function solution = solved(solver)
%!  solution = solver.solve();
%!  assert(solution.status, 'solved');
%!endfunction

%!function solver = exact(problem)
%!  solver = stagewise.Solver(problem, 'absoluteTolerance', 1e-10, 'structure', 'dense');
%!endfunction

%!function assertChanges(setter, arguments, varargin)
%!  # The setter at stage 1 must act as those fields do in the problem itself, and must have an effect.
%!  problem = lopsided();
%!  solver = exact(problem);
%!  before = solved(solver);
%!  feval(setter, solver, 1, arguments{:});
%!  after = solved(solver);
%!  problem.stages = {struct(), struct(varargin{:})};
%!  assert(after.u, solved(exact(problem)).u, 1e-7);
%!  assert(norm(after.u - before.u) > 1e-3);
%!endfunction

%!test # The answer is that of Octave's own qp, for z = [u0; x1; u1; x2].
%! problem = lopsided();
%! s = problem.stage; C = s.constraints.C(1, :); D = s.constraints.D(1, :); x0 = problem.x0;
%! R = diag(s.R); I = eye(2); O = zeros(2); o = zeros(1, 2);
%! z = qp(zeros(8, 1), blkdiag(R, [s.Q s.S'; s.S R], s.Q), [s.S * x0; zeros(6, 1)], ...
%!        [-s.B I O O; O -s.A -s.B I], [s.A * x0; 0; 0], [], [], [], [D o o o; o C D o], [0.5 - C * x0; 0.5]);
%! solution = solved(exact(problem));
%! assert(solution.u, [z(1:2) z(5:6)], 1e-7);
%! assert(solution.x, [x0 z(3:4) z(7:8)], 1e-7);
%! assert(C * x0 + D * solution.u(:, 1), 0.5, 1e-7);

%!test assertChanges('setDynamics', {[1 2; 0 1], [1 0; 3 1]}, 'A', [1 2; 0 1], 'B', [1 0; 3 1])
%!test assertChanges('setDynamicsOffset', {[1 -2]}, 'c', [1 -2])
%!test assertChanges('setLinearStateCost', {[5; -9]}, 'q', [5 -9])
%!test assertChanges('setLinearInputCost', {4}, 'r', [4 4])
%!test assertChanges('setStateCost', {[9 5]}, 'Q', [9 0; 0 5])
%!test assertChanges('setInputCost', {sparse([9 1; 1 5])}, 'R', [9 1; 1 5])
%!test assertChanges('setCost', {7, [0 2; 0 0], int32([3 4])}, 'Q', 7, 'S', [0 2; 0 0], 'R', [3 4])
%!test assertChanges('setStateBounds', {[-0.1 -Inf], Inf}, 'stateBounds', struct('lower', [-0.1 -Inf]))
%!test assertChanges('setInputBounds', {-0.01, 0.01}, 'inputBounds', struct('lower', -0.01, 'upper', 0.01))
%!test
%! rows = setfield(lopsided().stage.constraints, 'upper', [-3 -4]);
%! assertChanges('setConstraintBounds', {-Inf, [-3 -4]}, 'constraints', rows)
%!test
%! rows = struct('C', [-1 -3; 0 1], 'upper', [0.5 Inf]);
%! assertChanges('setConstraintMatrices', {rows.C, []}, 'constraints', rows)

%!test # A loop parks the cart, and a shifted start takes fewer steps than a cold one.
%! solver = stagewise.Solver('examples/cart.json');
%! x = [4; 0];
%! for step = 1:60
%!   solver.setInitialState(x);
%!   solution = solved(solver);
%!   x = [1 0.25; 0 1] * x + [0.03125; 0.25] * solution.u(:, 1);
%!   solver.shift();
%! end
%! assert(x, [0; 0], 1e-4);
%! assert(solution.vectorWidth > 1);
%! solver.setInitialState([4 0]);
%! solved(solver);
%! assert(solved(solver).iterations, 0);
%! solver.reset();
%! assert(solved(solver).iterations > 0);

%!test # One state and one input, whose vectors Octave holds as numbers. Every bit of them arrives.
%! solver = stagewise.Solver(struct('horizon', 1, 'x0', 0.1 + 0.2, 'stage', struct('A', 1, 'B', 1, 'Q', 1, 'R', 1)));
%! assert(solved(solver).x(1), 0.1 + 0.2);
%! solver.setInitialState(2);
%! solver.setDynamics(0, 3, 1);
%! assert(solved(solver).u, -3, 1e-6);

%!test # The empty fields that a struct array gains leave the shared ones in force.
%! problem = lopsided();
%! problem.stages(1).Q = problem.stage.Q;
%! problem.stages(2).R = problem.stage.R;
%! assert(solved(exact(problem)).u, solved(exact(lopsided())).u, 1e-9);

%!test # Where sizes vary, shorter columns end in NaN.
%! stages = {struct('A', [1; 2], 'B', [1; 0]), struct('A', [1 1], 'B', [])};
%! problem = struct('horizon', 2, 'x0', 1, 'stage', struct('Q', 1, 'R', 1), 'stages', {stages});
%! solution = solved(stagewise.Solver(problem));
%! assert(isnan(solution.x), logical([0 0 0; 1 0 1]));
%! assert(isnan(solution.u), [false true]);

%!test # A refused change leaves the solver as it was.
%! solver = exact(lopsided());
%! before = solved(solver);
%! fail('solver.setDynamics(0, eye(2), [1 NaN; 0 1])', 'stage 0, B: entry \[0\]\[1\] is NaN');
%! solver.reset();
%! assert(solved(solver).u, before.u, 1e-9);

%!test
%! solver = stagewise.Solver('examples/cannot-stop.json');
%! assert(solver.solve().status, 'infeasible');
%! assert(~isempty(strfind(solver.explanation(), 'position')));
%! file = [tempname() '.json'];
%! solver.writeSolution(file);
%! assert(jsondecode(fileread(file)).status, 'infeasible');
%! delete(file);

%!assert(stagewise.Solver('examples/cart.json', 'maxIterations', 1).solve().status, 'iterationLimit')
%!assert(stagewise.Solver('examples/cart.json', 'timeLimit', 1e-9).solve().status, 'timeLimit')
%!assert(stagewise.Solver('examples/cart.json', 'simd', false).solve().vectorWidth, 1)

%!shared cart
%! cart = stagewise.Solver('examples/cart.json');
%!error <^stage 0, B: expected 2 x 1> cart.setDynamics(0, eye(2), [0 1])
%!error <^stage 0, A: expected 2 x 2> cart.setDynamics(0, [1 0 0.25 1], [0; 1])
%!error <^Q: expected a diagonal of 2, found 4> cart.setStateCost(0, [1 0 0 1])
%!error <^x0: expected a vector, found 2 x 2> cart.setInitialState(eye(2))
%!error <^x0: expected 2 entries, found 1> cart.setInitialState(1)
%!error <^stage: expected one whole number from 0 to 24> cart.setStateCost(1.5, 1)
%!error <^stage: expected one whole number from 0 to 23> cart.setInputCost(24, 1)
%!error <^setStateCost, argument 2: expected real numbers> cart.setStateCost(1, 2i)
%!error <no solution before the first solve> cart.explanation()
%!error <the solver is closed> cart.close(); cart.solve()
%!error <^stage.B: .*is it transposed> stagewise.Solver(struct('horizon', 1, 'stage', struct('A', eye(2), 'B', [0 1])))
%!error <^stage.Q: expected numbers, found a function_handle> stagewise.Solver(struct('stage', struct('Q', @sin)))
%!error <maxIteration.*maxIterations> stagewise.Solver(lopsided(), 'maxIteration', 1)
%!error <^method: expected auto or newton> stagewise.Solver(lopsided(), 'method', 'fast')
%!error <^missing.json: there is no such file> stagewise.Solver('missing.json')
%!error id=stagewise:refused stagewise.Solver('examples/cart-starts.csv')

%!test
%! solver = exact(lopsided());
%! assert(~solver.isWarm());
%! solver.warmUp();
%! assert(solver.isWarm());
