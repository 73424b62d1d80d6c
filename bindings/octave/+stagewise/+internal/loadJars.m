function loadJars()
  % Puts the archive's jars on the class path, once. In Octave that starts the JVM.
  persistent loaded
  if ~isempty(loaded)
    return
  end
  needed = 'Java 17 or newer is needed';
  advice = 'Set JAVA_HOME to its folder before you start Octave, or choose it with jenv in MATLAB.';
  try
    release = startJava();
  catch thrown
    error('stagewise:java', '%s, but none could be started. %s\n%s', needed, advice, thrown.message);
  end
  if str2double(release) < 17
    error('stagewise:java', '%s, but this is version %s. %s', needed, release, advice);
  end

  lib = fullfile(fileparts(mfilename('fullpath')), '..', '..', '..', 'lib');
  % The manifest of this jar names all the others.
  javaaddpath(fullfile(lib, 'stagewise-cli.jar'));
  loaded = true;
end

function release = startJava()
  % An older JVM would end the whole process over the flags, so its version is read beforehand.
  about = fullfile(getenv('JAVA_HOME'), 'release');
  if isfile(about) && ~isempty(regexp(fileread(about), 'JAVA_VERSION="(1[7-9]|[2-9]\d)', 'once'))
    options = getenv('JAVA_TOOL_OPTIONS');
    restore = onCleanup(@() setenv('JAVA_TOOL_OPTIONS', options));
    flags = '--add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED';
    setenv('JAVA_TOOL_OPTIONS', strtrim([options ' ' flags]));
  end
  release = char(javaMethod('getProperty', 'java.lang.System', 'java.specification.version'));
end
