BeforeAll {
    . $PSScriptRoot/Common.ps1
    $job = "(Import-CointegrationData '$macrodata' -XColumn realdpi -YColumn realcons | Test-SnuSpecification).N"
}

Describe 'Loading' {
    It 'survives -Force, and being removed and imported again' {
        Invoke-NewProcess "Import-Module '$manifest'; Import-Module '$manifest' -Force; $job; Remove-Module CointegrationPS; Import-Module '$manifest'; $job" | Should -Be 203, 203
    }

    It 'gives parallel runspaces one set of types' {
        Invoke-NewProcess "`$all = 1..4 | ForEach-Object -Parallel { Import-Module '$manifest'; New-SlmSeries 200 | Get-LcvBandwidth }
            Import-Module '$manifest'; `$all.Where({ `$_ -is [CointegrationPS.Regression.Smoothing.LcvResult] }).Count" | Should -Be 4
    }

    It 'works with another CsvHelper loaded <_> it' -ForEach 'before', 'after' {
        $other = "Add-Type -LiteralPath '$root/artifacts/tools/csvhelper/30.0.1/lib/net6.0/CsvHelper.dll'"
        $ours = "Import-Module '$manifest'; `$null = $job"
        $order = $_ -eq 'before' ? "$other; $ours" : "$ours; $other"
        Invoke-NewProcess "$order; $job; [CsvHelper.CsvReader].Assembly.GetName().Version.Major" | Should -Be 203, 30
    }

    It 'loads a library only when it is needed' {
        $loaded = Invoke-NewProcess "Import-Module '$manifest'; `$null = $job; [AppDomain]::CurrentDomain.GetAssemblies().GetName().Name"
        $loaded | Should -Contain CsvHelper
        $loaded -match 'OxyPlot|Parlot|OpenXml|ExcelDataReader' | Should -BeNullOrEmpty
    }

    It 'takes the assemblies that were precompiled for this platform' {
        $precompiled = Join-Path $root 'module/bin' ([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier)
        if (-not (Test-Path -LiteralPath $precompiled)) { Set-ItResult -Skipped -Because 'the build precompiled none for it' }
        Split-Path ([CointegrationPS.Data.Result].Assembly.Location) | Should -Be $precompiled
    }

    It 'works without the precompiled assemblies' {
        $copy = Join-Path $TestDrive 'portable'
        Copy-Item (Split-Path $manifest) $copy -Recurse
        Get-ChildItem (Join-Path $copy 'bin') -Directory | Remove-Item -Recurse
        Invoke-NewProcess "Import-Module '$copy/CointegrationPS.psd1'; $job" | Should -Be 203
    }

    It 'has one version in the manifest, its release notes, the citation and the assemblies' {
        $data = Import-PowerShellDataFile $manifest
        [CointegrationPS.Data.Result].Assembly.GetName().Version.ToString(3) | Should -Be $data.ModuleVersion
        $data.PrivateData.PSData.ReleaseNotes | Should -BeLike "$($data.ModuleVersion)*"
        Get-Content (Join-Path $root 'CITATION.cff') | Should -Contain "version: $($data.ModuleVersion)"
    }
}

Describe 'The public surface' {
    # A line marked <= has gone or changed, which breaks users' scripts. One marked => is new: add it to the file.
    It 'is what public-surface.txt records' {
        $differences = Compare-Object (Get-Content $PSScriptRoot/public-surface.txt) (& (Join-Path $root 'tools/Get-PublicSurface.ps1')) -CaseSensitive
        $differences | ForEach-Object { "$($_.SideIndicator) $($_.InputObject)" } | Should -BeNullOrEmpty
    }
}

Describe 'The package' {
    # Windows finds a user's modules through the registry, so no environment variable can give it a clean home.
    It 'installs into a clean home and runs the main job outside the checkout' -Skip:$IsWindows {
        $package = & (Join-Path $root 'tools/New-Package.ps1') -Destination (Join-Path $TestDrive 'feed')
        $clean = (New-Item -ItemType Directory (Join-Path $TestDrive 'home')).FullName
        Copy-Item $macrodata (Join-Path $clean 'macro.csv')
        $environment = '-u', 'PSModulePath', '-u', 'XDG_DATA_HOME', '-u', 'XDG_CONFIG_HOME', '-u', 'XDG_CACHE_HOME', "HOME=$clean"
        $null = env @environment @pwshCommand -File (Join-Path $root 'tools/Install-Package.ps1') -Package $package.FullName
        $base, $synopsis = env @environment @pwshCommand -WorkingDirectory $clean -Command '
            $WarningPreference = "SilentlyContinue"
            Import-CointegrationData macro.csv -XColumn realdpi -YColumn realcons -LogX -LogY |
                Invoke-CointegrationAnalysis -Model Linear, Quadratic | Export-CointegrationReport macro.html
            (Get-Module CointegrationPS).ModuleBase
            (Get-Help Test-UnitRoot).Synopsis'
        $base | Should -BeLike "$clean*"

        # The documented crontab line.
        $prices = Write-PricePair $clean
        Move-Item $prices[0] (Join-Path $clean 'brent.csv')
        Move-Item $prices[1] (Join-Path $clean 'wti.csv')
        Set-Content ($shim = Join-Path $clean 'pwsh') "#!/bin/sh`nexec '$($pwshCommand -join "' '")' `"`$@`""
        chmod +x $shim
        $line = (Select-String -Path (Join-Path $root 'docs/monitoring.md') '^30 7 \* \* 1-5 +(.*)').Matches[0].Groups[1].Value
        $said = foreach ($run in 1, 2) {
            env @environment "PATH=${clean}:$env:PATH" sh -c $line.Replace('/srv/oil', $clean) 2>$null
            Remove-Item (Join-Path $clean 'wti.csv') -ErrorAction Ignore
        }
        $said | Should -Be 'Watch exited with 2'
        (Import-Csv (Join-Path $clean 'log.csv')).Status | Should -Be 'Stable', 'Error', 'Error'
        $synopsis | Should -BeLike 'Tests whether*'
        Join-Path $base 'THIRD-PARTY-NOTICES.md' | Should -Exist
        Join-Path $clean 'macro.html' | Should -FileContentMatch 'class="verdict"'
    }

    It 'has a notice for every library in it' {
        $notices = Get-Content (Join-Path $root 'THIRD-PARTY-NOTICES.md') -Raw
        (Get-ChildItem (Join-Path $root 'module/bin/*.dll') -Exclude 'CointegrationPS*').BaseName.Where({ $notices -notmatch "(?m)^## (.* and )?$_( |$)" }) | Should -BeNullOrEmpty
    }
}

Describe 'The C# sources' {
    # CSharpier leaves long strings and comments as they are.
    It 'keep to 120 columns' {
        $files = 'src', 'tests', 'benchmarks', 'studies' | ForEach-Object { Get-ChildItem (Join-Path $root $_) -Recurse -Filter *.cs }
        $files.Where({ $_.FullName -notmatch '[\\/]obj[\\/]' }) | Select-String '^.{121}' | Should -BeNullOrEmpty
    }
}

Describe 'The scripts' {
    It 'parse, use no alias, and type their parameters' {
        $aliases = (Get-Alias).Name
        $faults = foreach ($file in 'build.ps1', 'module', 'tools', 'examples', 'studies', 'benchmarks' | ForEach-Object { Get-ChildItem (Join-Path $root $_) -Recurse -Include *.ps1, *.psm1 }) {
            $errors = $null
            $tree = [Management.Automation.Language.Parser]::ParseFile($file.FullName, [ref] $null, [ref] $errors)
            $errors
            $tree.FindAll({
                    ($args[0] -is [Management.Automation.Language.CommandAst] -and $args[0].GetCommandName() -in $aliases) -or
                    ($args[0] -is [Management.Automation.Language.ParameterAst] -and -not $args[0].Attributes.Where({ $_ -is [Management.Automation.Language.TypeConstraintAst] }))
                }, $true) | ForEach-Object { "$($file.Name): $_" }
        }
        $faults | Should -BeNullOrEmpty
    }
}
