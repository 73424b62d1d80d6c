classdef Solver < handle
  % Solves one problem again and again as its numbers change.
  %
  %   solver = stagewise.Solver(problem)
  %   solver = stagewise.Solver(problem, 'timeLimit', 0.002, ...)
  %
  % The problem is a struct with the keys of a problem file, or the name of a file. Stages count from 0, and stage N is
  % the terminal one. A change that is refused leaves the solver as it was.

  properties (Access = private)
    Java
  end

  methods
    function self = Solver(problem, varargin)
      if mod(numel(varargin), 2) ~= 0 || ~iscellstr(varargin(1:2:end))
        error('stagewise:refused', 'settings: expected pairs of a name and a value');
      end
      settings = stagewise.internal.toJson(cell2struct(varargin(2:2:end)', varargin(1:2:end)', 1), '');
      stagewise.internal.loadJars();
      kind = 'org.stagewise.io.internal.octave.OctaveSolver';
      if ischar(problem) && ~isfile(problem)
        error('stagewise:refused', '%s: there is no such file', problem);
      elseif ischar(problem)
        self.Java = stagewise.internal.call('read', kind, pwd(), problem, settings);
      else
        self.Java = stagewise.internal.call('parse', kind, stagewise.internal.toJson(problem, ''), settings);
      end
    end

    function solution = solve(self)
      % Returns status, objective, iterations, solveSeconds and vectorWidth, and x and u with a column for each stage.
      solution.status = char(stagewise.internal.call('solve', self.Java));
      figures = self.Java.solution();
      solution.objective = figures.objective();
      solution.x = stagewise.internal.unpack(self.Java.states());
      solution.u = stagewise.internal.unpack(self.Java.inputs());
      solution.iterations = double(figures.iterations());
      solution.solveSeconds = figures.solveSeconds();
      solution.vectorWidth = double(figures.vectorWidth());
    end

    function text = explanation(self)
      % Says what the last solve's status means, and which limits conflict or are passed.
      text = char(stagewise.internal.call('explanation', self.Java));
    end

    function writeSolution(self, file)
      % Writes the last solution with its multipliers as JSON, or its trajectories if the name ends in .csv.
      stagewise.internal.call('writeSolution', self.Java, pwd(), file);
    end

    function setInitialState(self, x0)
      stagewise.internal.call('setInitialState', self.Java, stagewise.internal.pack('setInitialState', x0));
    end

    function setLinearStateCost(self, stage, q)
      self.change('setLinearStateCost', stage, q);
    end

    function setLinearInputCost(self, stage, r)
      self.change('setLinearInputCost', stage, r);
    end

    function setDynamicsOffset(self, stage, c)
      self.change('setDynamicsOffset', stage, c);
    end

    function setStateBounds(self, stage, lowerLimits, upperLimits)
      self.change('setStateBounds', stage, lowerLimits, upperLimits);
    end

    function setInputBounds(self, stage, lowerLimits, upperLimits)
      self.change('setInputBounds', stage, lowerLimits, upperLimits);
    end

    function setConstraintBounds(self, stage, lowerLimits, upperLimits)
      self.change('setConstraintBounds', stage, lowerLimits, upperLimits);
    end

    function setDynamics(self, stage, A, B)
      self.change('setDynamics', stage, A, B);
    end

    function setConstraintMatrices(self, stage, C, D)
      % An empty matrix stands for zero.
      self.change('setConstraintMatrices', stage, C, D);
    end

    function setStateCost(self, stage, Q)
      self.change('setStateCost', stage, Q);
    end

    function setInputCost(self, stage, R)
      self.change('setInputCost', stage, R);
    end

    function setCost(self, stage, Q, S, R)
      % Changes all three at once, since they need only be convex together. An empty S stands for zero.
      self.change('setCost', stage, Q, S, R);
    end

    function shift(self)
      % Moves the starting point one stage earlier, for the next step of a loop.
      stagewise.internal.call('shift', self.Java.solver());
    end

    function reset(self)
      % Makes the next solve a cold one. Changes to the problem stay.
      stagewise.internal.call('reset', self.Java.solver());
    end

    function warmUp(self)
      % Runs until the JVM has compiled the solver, which takes seconds.
      stagewise.internal.call('warmUp', self.Java.solver());
    end

    function finished = isWarm(self)
      % Whether the last warmUp finished.
      finished = javaMethod('isWarm', self.Java.solver());
    end

    function close(self)
      % Ends the solver's threads.
      stagewise.internal.call('close', self.Java.solver());
    end
  end

  methods (Access = private)
    function change(self, setter, varargin)
      stagewise.internal.call('change', self.Java, setter, stagewise.internal.pack(setter, varargin{:}));
    end
  end
end
